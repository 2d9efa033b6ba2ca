package dev.lockstep.examples.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.encoders.RowEncoder;
import org.apache.spark.sql.types.StructType;

/** The nodes of a map as a table. */
final class NodeRows {
    private static final StructType SCHEMA = StructType.fromDDL(
            "id BIGINT, latitude DOUBLE, longitude DOUBLE, edited TIMESTAMP, tags ARRAY<STRUCT<key: STRING, value: STRING>>");

    private NodeRows() {}

    static Dataset<Row> of(XmlFolder<MapNode> folder) {
        // Encoders.row would refuse an Instant unless the session has spark.sql.datetime.java8API.enabled.
        return folder.read(NodeRows::row, RowEncoder.encoderFor(SCHEMA, /* lenient= */ true));
    }

    private static Row row(MapNode node) {
        Row[] tags = new Row[node.tags().size()];
        for (int i = 0; i < tags.length; i++) {
            MapNode.Tag tag = node.tags().get(i);
            tags[i] = RowFactory.create(tag.key(), tag.value());
        }
        return RowFactory.create(
                node.id(), node.latitude(), node.longitude(), node.edited().orElse(null), tags);
    }
}
