package org.muster.storage;

import java.lang.reflect.Proxy;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.log.EventLog;
import org.springframework.util.ReflectionUtils;

/** A real store with a hook before each call to its log or accounts, at which a test can watch, wait or fail. */
public final class Intercepted {
    public interface Hook {
        void before(String method) throws InterruptedException;
    }

    private Intercepted() {}

    public static Storage storage(Storage real, Hook hook) {
        return around(Storage.class, real, hook);
    }

    private static <T> T around(Class<T> type, T real, Hook hook) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (type != Storage.class && method.getDeclaringClass() == type) {
                        hook.before(method.getName());
                    }
                    Object result = ReflectionUtils.invokeMethod(method, real, arguments);
                    if (result instanceof EventLog log) {
                        return around(EventLog.class, log, hook);
                    }
                    return result instanceof AccountStore accounts
                            ? around(AccountStore.class, accounts, hook)
                            : result;
                }));
    }
}
