// withLock has released its lock when the @Synchronized method is called.
// expect: none
package kt.annotatedandwithlockordered

import java.util.concurrent.locks.ReentrantLock
import kotlin.concurrent.withLock

class Mixer {
    private val tracks = ReentrantLock()
    private var gain = 0

    @Synchronized
    fun mute() = tracks.withLock { gain = 0 }

    fun solo(): Int {
        tracks.withLock {
            if (gain == 0) return 0
        }
        louder()
        return gain
    }

    @Synchronized
    private fun louder() { gain++ }
}
