package dev.lockstep.netty;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.util.ResourceLeakDetector;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a test class under paranoid leak detection, and fails it if Netty finds a leak. */
final class Leaks implements BeforeAllCallback, AfterAllCallback {
    private static final String BAIT = "leaked on purpose, to show that the detector has run";

    /** Kept off the console, where the bait would look like a fault. */
    private static final Logger REPORTS = Logger.getLogger(ResourceLeakDetector.class.getName());

    private final List<String> found = new CopyOnWriteArrayList<>();

    @Override
    public void beforeAll(ExtensionContext context) {
        REPORTS.setUseParentHandlers(false);
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
        ByteBufUtil.setLeakListener((type, records) -> found.add(records));
    }

    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        String bait = BAIT + " after " + context.getDisplayName();
        ByteBufAllocator.DEFAULT.directBuffer(1).touch(bait);
        for (int i = 0; i < 100 && (i < 2 || found.isEmpty()); i++) {
            System.gc();
            Thread.sleep(20);
            ByteBufAllocator.DEFAULT.directBuffer(1).release(); // The detector reports as it allocates.
        }
        assertThat(found).singleElement().asString().contains(bait);
    }
}
