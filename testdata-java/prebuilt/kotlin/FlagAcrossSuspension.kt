// The one call passes `false`.
// expect: none
package kt.flagacrosssuspension

import kotlinx.coroutines.delay

class Store {
    private val keys = Any()
    private val values = Any()
    private var size = 0

    private suspend fun refresh(evicts: Boolean) {
        delay(1)
        synchronized(keys) { if (evicts) synchronized(values) { size-- } }
    }

    suspend fun poll() = refresh(false)

    fun put() = synchronized(values) { synchronized(keys) { size++ } }
}
