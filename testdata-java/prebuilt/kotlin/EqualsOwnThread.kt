// == on threads calls equals, and both ways are for the one owner.
// expect: none
package kt.equalsownthread

class Surface(private val owner: Thread) {
    private val front = Any()
    private val back = Any()
    private var frames = 0

    fun draw() {
        if (Thread.currentThread() == owner) synchronized(front) { synchronized(back) { frames++ } }
    }

    fun swap() {
        if (Thread.currentThread() == owner) synchronized(back) { synchronized(front) { frames-- } }
    }
}
