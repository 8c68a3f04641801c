// The null check of the cast to Object does not hide that the loop only waits.
// expect: wait-deadlock
package kt.pollsbycast

class Mailbox {
    private val state = Any()
    private val signal = Any()
    private var isFull = false

    fun take() = synchronized(state) {
        synchronized(signal) {
            while (!isFull) (signal as Object).wait(100) // !
        }
    }

    fun put() = synchronized(state) { // !
        synchronized(signal) {
            isFull = true
            (signal as Object).notifyAll()
        }
    }
}
