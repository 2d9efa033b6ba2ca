package dev.lockstep.examples.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** Starts Spark. */
final class Sessions {
    private Sessions() {}

    /** The cluster that spark-submit names, or else this machine. */
    static SparkSession submittedOrLocal() {
        return new SparkConf().contains("spark.master") ? SparkSession.builder().getOrCreate() : local("local[*]");
    }

    /** Nothing listens beyond loopback. */
    static SparkSession local(String master) {
        return SparkSession.builder()
                .appName("Lockstep")
                .master(master)
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 4)
                .getOrCreate();
    }
}
