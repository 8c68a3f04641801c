// The observable property is set with no lock held.
// expect: none
package kt.observablesetoutside

import kotlin.properties.Delegates

class Volume {
    private val state = Any()
    private val view = Any()
    private var shown = 0
    private var level by Delegates.observable(0) { _, _, new -> synchronized(view) { shown = new } }

    fun mute() = run { level = 0 }

    fun draw() = synchronized(view) { synchronized(state) { shown++ } }
}
