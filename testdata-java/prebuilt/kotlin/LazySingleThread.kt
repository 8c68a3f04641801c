// A task waits for another on the one thread of a lazy executor.
// expect: self-deadlock
package kt.lazysinglethread

import java.util.concurrent.Callable
import java.util.concurrent.Executors

class Loader {
    private val executor by lazy { Executors.newSingleThreadExecutor() }

    fun load() {
        executor.execute { println(executor.submit(Callable { 1 }).get()) } // !
    }
}
