// A bound function reference runs on a thread of its own.
// expect: none
package kt.startsreference

class Sync {
    private fun pause() = Thread.sleep(5000)

    private fun later(task: () -> Unit) {
        Thread { task() }.start()
    }

    fun start() = later(this::pause)
}
