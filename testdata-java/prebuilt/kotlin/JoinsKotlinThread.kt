// A thread from kotlin.concurrent.thread is joined under the lock that it needs.
// expect: wait-deadlock
package kt.joinskotlinthread

import kotlin.concurrent.thread

class Indexer {
    private var indexed = 0

    @Synchronized
    fun runOnce() {
        val worker = thread { synchronized(this) { indexed++ } } // !
        worker.join() // !
    }
}
