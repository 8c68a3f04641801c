// The reversed pair comes after a suspension point.
// expect: deadlock
package kt.suspendfunction

import kotlinx.coroutines.delay

class Feed {
    private val posts = Any()
    private val cursor = Any()
    private var page = 0

    fun reset() = synchronized(posts) { synchronized(cursor) { page = 0 } } // !

    suspend fun loadMore() {
        synchronized(cursor) { page++ }
        delay(10)
        synchronized(cursor) { synchronized(posts) { page++ } } // !
    }
}
