package org.groundwork.chassis;

import com.mongodb.MongoNodeIsRecoveringException;
import com.mongodb.MongoNotPrimaryException;
import com.mongodb.MongoSocketException;
import com.mongodb.MongoTimeoutException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.ResourceAccessException;

/** Tells what lies behind an exception. */
public final class Faults {
    private static final int DEEPEST_CAUSE = 20;
    private static final List<Class<? extends Exception>> OUTAGES = List.of(
            SocketException.class,
            SocketTimeoutException.class,
            ResourceAccessException.class,
            HttpServerErrorException.ServiceUnavailable.class,
            HttpServerErrorException.BadGateway.class,
            HttpServerErrorException.GatewayTimeout.class,
            MongoSocketException.class,
            MongoTimeoutException.class,
            MongoNotPrimaryException.class,
            MongoNodeIsRecoveringException.class,
            SQLTransientException.class,
            SQLRecoverableException.class,
            SQLNonTransientConnectionException.class,
            RetriableException.class);

    private Faults() {}

    /** Whether something that the service depends on does not answer, so that waiting may help. */
    public static boolean isOutage(Throwable fault) {
        return OUTAGES.stream().anyMatch(type -> cause(fault, type).isPresent());
    }

    /** The outermost of the fault and its causes that has this type. */
    public static <T extends Throwable> Optional<T> cause(Throwable fault, Class<T> type) {
        return chain(fault).stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The innermost cause on one short line. */
    public static String summary(Throwable fault) {
        List<Throwable> chain = chain(fault);
        Throwable root = chain.get(chain.size() - 1);
        String line = root.getClass().getSimpleName()
                + (root.getMessage() == null
                        ? ""
                        : ": " + root.getMessage().lines().findFirst().orElse(""));
        return line.substring(0, Math.min(line.length(), 300));
    }

    private static List<Throwable> chain(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
    }
}
