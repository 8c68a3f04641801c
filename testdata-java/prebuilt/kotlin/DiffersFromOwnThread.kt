// One way is for the owner and the other for any other thread, so they can meet.
// expect: deadlock
package kt.differsfromownthread

class Surface(private val owner: Thread) {
    private val front = Any()
    private val back = Any()
    private var frames = 0

    fun draw() {
        if (Thread.currentThread() == owner) synchronized(front) { synchronized(back) { frames++ } } // !
    }

    fun swap() {
        if (Thread.currentThread() != owner) synchronized(back) { synchronized(front) { frames-- } } // !
    }
}
