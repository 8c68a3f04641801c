// One short wait ends by itself.
// expect: none
package kt.waitsoncebycast

class Mailbox {
    private val state = Any()
    private val signal = Any()
    private var isFull = false

    fun take() = synchronized(state) {
        synchronized(signal) {
            if (!isFull) (signal as Object).wait(100)
        }
    }

    fun put() = synchronized(state) {
        synchronized(signal) {
            isFull = true
            (signal as Object).notifyAll()
        }
    }
}
