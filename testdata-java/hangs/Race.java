// What the programs in this folder share. It takes no lock of the library under test.

import java.lang.management.ManagementFactory;
import java.lang.management.MonitorInfo;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

final class Race {
    private static final int SECONDS = 60;

    private static Thread secondThread;

    interface Action {
        void run() throws Exception;
    }

    /** One thread of a finding: the method that takes its first lock, and the one that wants its second. */
    record Side(String holdsIn, String wantsIn) {
        boolean matches(ThreadInfo thread) {
            List<String> frames = frames(thread).stream().map(Race::method).toList();
            return frames.get(0).equals(wantsIn) && frames.contains(holdsIn);
        }
    }

    /** Repeats each action in a thread of its own. */
    static void loop(Side one, Side other, Action first, Action second) throws InterruptedException {
        thread("first", forever(first)).start();
        thread("second", forever(second)).start();
        watch(one, other);
    }

    /** Runs each action once. The second starts when the first reaches a callback that calls {@link #letSecondIn}. */
    static void steer(Side one, Side other, Action first, Action second) throws InterruptedException {
        secondThread = thread("second", second);
        thread("first", first).start();
        watch(one, other);
    }

    /** Stands for the first thread being preempted: returns once the second has run as far as it can. */
    static void letSecondIn() {
        secondThread.start();
        while (secondThread.getState() == Thread.State.RUNNABLE) Thread.yield();
    }

    /** Exits with 0 once the JVM sees the cycle of these sides, and with 1 on another deadlock or on none in time. */
    private static void watch(Side one, Side other) throws InterruptedException {
        ThreadMXBean jvm = ManagementFactory.getThreadMXBean();
        long started = System.nanoTime();
        while (System.nanoTime() - started < TimeUnit.SECONDS.toNanos(SECONDS)) {
            Thread.sleep(100);
            long[] ids = jvm.findDeadlockedThreads();
            if (ids == null) continue;
            ThreadInfo[] threads = jvm.getThreadInfo(ids, true, true);
            for (ThreadInfo thread : threads) print(thread);
            if (isCycle(threads, one, other)) exit(0, "deadlocked as reported");
            exit(1, "deadlocked, but not as reported");
        }
        exit(1, "no deadlock in " + SECONDS + " s");
    }

    private static boolean isCycle(ThreadInfo[] threads, Side one, Side other) {
        for (ThreadInfo a : threads) {
            for (ThreadInfo b : threads) {
                boolean mutual = a.getLockOwnerId() == b.getThreadId() && b.getLockOwnerId() == a.getThreadId();
                if (mutual && one.matches(a) && other.matches(b)) return true;
            }
        }
        return false;
    }

    private static Action forever(Action action) {
        return () -> {
            while (true) action.run();
        };
    }

    private static Thread thread(String name, Action action) {
        return new Thread(() -> {
            try {
                action.run();
            } catch (Throwable failure) {
                failure.printStackTrace();
                exit(1, "thread " + name + " failed");
            }
        }, name);
    }

    private static void print(ThreadInfo thread) {
        System.out.printf("\"%s\" wants %s, held by \"%s\"%n",
                thread.getThreadName(), thread.getLockName(), thread.getLockOwnerName());
        for (StackTraceElement frame : frames(thread).stream().limit(10).toList()) {
            if (frame.getClassName().startsWith("Race")) break;
            System.out.println("    at " + frame);
            for (MonitorInfo monitor : thread.getLockedMonitors()) {
                if (frame.equals(monitor.getLockedStackFrame())) System.out.println("      holds " + monitor);
            }
        }
    }

    /** The stack, without the frames that park a thread on a java.util.concurrent lock. */
    private static List<StackTraceElement> frames(ThreadInfo thread) {
        return Arrays.stream(thread.getStackTrace())
                .dropWhile(frame -> frame.getClassName().matches("(jdk\\.internal|java\\.util\\.concurrent)\\..*"))
                .toList();
    }

    private static String method(StackTraceElement frame) {
        String type = frame.getClassName();
        return type.substring(type.lastIndexOf('.') + 1) + "." + frame.getMethodName();
    }

    /** Halts, because a shutdown hook could wait for a deadlocked thread. */
    private static void exit(int status, String verdict) {
        System.out.println(verdict);
        System.out.flush();
        Runtime.getRuntime().halt(status);
    }
}
