// The lazy executor starts a thread for the second task.
// expect: none
package kt.lazycachedpool

import java.util.concurrent.Callable
import java.util.concurrent.Executors

class Loader {
    private val executor by lazy { Executors.newCachedThreadPool() }

    fun load() {
        executor.execute { println(executor.submit(Callable { 1 }).get()) }
    }
}
