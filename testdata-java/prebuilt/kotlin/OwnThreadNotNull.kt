// On the executor's thread, its factory has set the field.
// expect: none
package kt.ownthreadnotnull

import java.util.concurrent.Executors

class Database {
    private var thread: Thread? = null
    private val executor = Executors.newSingleThreadExecutor { task -> Thread(task).also { thread = it } }

    private fun <T> call(query: () -> T): T =
        if (thread != null && Thread.currentThread() == thread) query() else executor.submit(query).get()

    fun refresh() = executor.execute { call { 1 } }
}
