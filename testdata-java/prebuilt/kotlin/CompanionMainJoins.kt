// A companion's main runs once, and joins the thread first.
// expect: none
package kt.companionmainjoins

class Tool {
    companion object {
        private val input = Any()
        private val output = Any()
        private var count = 0

        @JvmStatic
        fun main(args: Array<String>) {
            val worker = Thread { synchronized(input) { synchronized(output) { count++ } } }
            worker.start()
            worker.join()
            synchronized(output) { synchronized(input) { count-- } }
        }
    }
}
