// A companion's main takes the locks before it joins the thread.
// expect: deadlock
package kt.companionmainoverlaps

class Tool {
    companion object {
        private val input = Any()
        private val output = Any()
        private var count = 0

        @JvmStatic
        fun main(args: Array<String>) {
            val worker = Thread { synchronized(input) { synchronized(output) { count++ } } } // !
            worker.start()
            synchronized(output) { synchronized(input) { count-- } } // !
            worker.join()
        }
    }
}
