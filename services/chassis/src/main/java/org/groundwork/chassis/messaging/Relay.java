package org.groundwork.chassis.messaging;

import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.groundwork.chassis.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/**
 * The thread behind an outbox. It sweeps at start, soon after a failure, and now and then for what a dead replica left.
 */
public abstract class Relay implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Relay.class);
    private static final int SECONDS_BETWEEN_SWEEPS = 30;

    private final ScheduledExecutorService thread;
    private volatile boolean running;
    private boolean behind = true;
    private int ticks;

    protected Relay(String name) {
        this.thread = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread worker = new Thread(work, name);
            worker.setDaemon(true);
            return worker;
        });
    }

    /** Sends everything that is unsent, and throws if it cannot. */
    protected abstract void sweep();

    /** Sends what was just saved, unless older messages wait: then the next sweep takes it too. */
    protected final void wake(Runnable send) {
        try {
            thread.execute(() -> {
                if (!behind) {
                    attempt(send);
                }
            });
        } catch (RejectedExecutionException e) {
            LOG.debug("Stopping; the next start sends it", e);
        }
    }

    private void tick() {
        if (behind || ++ticks % SECONDS_BETWEEN_SWEEPS == 0) {
            attempt(this::sweep);
        }
    }

    private void attempt(Runnable send) {
        try {
            send.run();
            behind = false;
        } catch (RuntimeException e) {
            behind = true;
            LOG.warn("Will try again: {}", Faults.summary(e));
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A tick reports its own failure.
    public void start() {
        running = true;
        thread.scheduleWithFixedDelay(this::tick, 0, 1, TimeUnit.SECONDS);
    }

    @Override
    public void stop() {
        running = false;
        thread.shutdownNow();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
