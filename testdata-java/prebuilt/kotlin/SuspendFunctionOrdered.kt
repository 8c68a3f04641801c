// A suspend function takes one lock before a suspension point and the other after.
// expect: none
package kt.suspendfunctionordered

import kotlinx.coroutines.delay

class Feed {
    private val posts = Any()
    private val cursor = Any()
    private var page = 0

    fun reset() = synchronized(posts) { synchronized(cursor) { page = 0 } }

    suspend fun loadMore() {
        synchronized(cursor) { page++ }
        delay(10)
        synchronized(posts) { page++ }
    }
}
