package dev.lockstep.benchmarks.nmea;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Locale;
import java.util.Random;

/** What a moving receiver sends each second. One sentence in 200 is damaged, as on a serial line. */
final class GeneratedLog {
    private final Random random = new Random(1);
    private final StringBuilder log = new StringBuilder();
    private double north = 5230.1234;
    private double east = 1322.5678;

    private GeneratedLog() {}

    static byte[] of(int size) {
        GeneratedLog receiver = new GeneratedLog();
        for (int second = 0; receiver.log.length() < size; second++) {
            receiver.fix(second);
        }
        return receiver.log.toString().getBytes(US_ASCII);
    }

    static int checksum(String body) {
        return body.chars().reduce(0, (sum, c) -> sum ^ c);
    }

    private void fix(int second) {
        north += random.nextGaussian() / 500;
        east += random.nextGaussian() / 500;
        String time = format("%02d%02d%02d.00", second / 3600 % 24, second / 60 % 60, second % 60);
        String place = format("%010.5f,N,%011.5f,E", north, east);
        double knots = 14 * random.nextDouble();
        String course = knots < 2 ? "" : format("%.2f", 360 * random.nextDouble());
        int used = 4 + random.nextInt(9);
        double dilution = 0.6 + 2 * random.nextDouble();
        send(format("GNRMC,%s,A,%s,%.3f,%s,140326,,,A", time, place, knots, course));
        send(format("GNVTG,%s,T,,M,%.3f,N,%.3f,K,A", course, knots, knots * 1.852));
        send(format("GNGGA,%s,%s,1,%02d,%.2f,%.1f,M,44.7,M,,", time, place, used, dilution, 120 * random.nextDouble()));
        StringBuilder active = new StringBuilder("GNGSA,A,3");
        for (int i = 0; i < 12; i++) {
            active.append(i < used ? format(",%02d", 1 + random.nextInt(32)) : ",");
        }
        send(active + format(",%.2f,%.2f,%.2f", dilution * 1.7, dilution, dilution * 1.4));
        satellites(used + random.nextInt(4));
        send(format("GNGLL,%s,%s,A,A", place, time));
    }

    private void satellites(int inView) {
        for (int first = 0; first < inView; first += 4) {
            StringBuilder body = new StringBuilder(format("GPGSV,%d,%d,%02d", (inView + 3) / 4, first / 4 + 1, inView));
            for (int i = first; i < Math.min(first + 4, inView); i++) {
                body.append(
                        format(",%02d,%02d,%03d,", 1 + random.nextInt(32), random.nextInt(90), random.nextInt(360)));
                body.append(random.nextInt(5) == 0 ? "" : Integer.toString(12 + random.nextInt(38)));
            }
            send(body.toString());
        }
    }

    private void send(String body) {
        String sentence = format("$%s*%02X\r\n", body, checksum(body));
        log.append(
                switch (random.nextInt(400)) {
                    case 0 -> sentence.substring(0, random.nextInt(sentence.length()));
                    case 1 -> sentence.replaceFirst("[1-9]", "0");
                    default -> sentence;
                });
    }

    private static String format(String layout, Object... values) {
        return String.format(Locale.ROOT, layout, values);
    }
}
