package app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;

public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        var setting = new SettingParser();
        setting.feed("baud=9600;".getBytes(UTF_8));
        System.out.print(setting.name() + " " + setting.value());
        byte[] track = "<track><point height='12'/><point height='-3'/></track>".getBytes(UTF_8);
        PointXml.forEach(new ByteArrayInputStream(track), point -> System.out.print(" " + point.height()));
    }
}
