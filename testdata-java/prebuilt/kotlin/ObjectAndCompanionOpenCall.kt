// The companion calls the object with no lock held.
// expect: none
package kt.objectandcompanionopencall

object Analytics {
    private var queued = 0

    @Synchronized
    fun track() { queued++ }

    @Synchronized
    fun flush() { queued = Session.id() }
}

class Session {
    companion object {
        private var id = 0

        @Synchronized
        fun id() = id

        fun renew() { Analytics.track() }
    }
}
