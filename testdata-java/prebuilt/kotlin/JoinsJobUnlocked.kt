// `stop` joins the job with no lock held.
// expect: none
package kt.joinsjobunlocked

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking

class Poller(private val scope: CoroutineScope) {
    private var count = 0
    private var job: Job? = null

    fun start() {
        job = scope.launch(Dispatchers.IO) { synchronized(this@Poller) { count++ } }
    }

    fun stop() = runBlocking { job?.join() }
}
