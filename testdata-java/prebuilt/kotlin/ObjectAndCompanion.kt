// An object and a companion call each other's @Synchronized methods.
// expect: deadlock
package kt.objectandcompanion

object Analytics {
    private var queued = 0

    @Synchronized
    fun track() { queued++ }

    @Synchronized
    fun flush() { queued = Session.id() } // !
}

class Session {
    companion object {
        private var id = 0

        @Synchronized
        fun id() = id

        @Synchronized
        fun renew() { Analytics.track() } // !
    }
}
