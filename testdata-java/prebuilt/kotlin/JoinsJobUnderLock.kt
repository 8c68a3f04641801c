// `stop` keeps the lock while it joins a job that needs it.
// expect: wait-deadlock
package kt.joinsjobunderlock

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking

class Poller(private val scope: CoroutineScope) {
    private var count = 0
    private var job: Job? = null

    fun start() {
        job = scope.launch(Dispatchers.IO) { synchronized(this@Poller) { count++ } } // !
    }

    @Synchronized
    fun stop() = runBlocking { job?.join() } // !
}
