// The same function hands its task to a thread.
// expect: none
package kt.startspublicfunction

object Tasks {
    fun later(task: Runnable) {
        Thread(task).start()
    }
}

fun refresh() = Tasks.later { Thread.sleep(5000) }
