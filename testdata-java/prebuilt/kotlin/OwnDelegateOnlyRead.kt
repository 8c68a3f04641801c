// Reading the property is quick.
// expect: none
package kt.owndelegateonlyread

import androidx.annotation.UiThread
import java.io.File
import kotlin.properties.ReadWriteProperty
import kotlin.reflect.KProperty

private fun stored(file: File): ReadWriteProperty<Any, Int> = object : ReadWriteProperty<Any, Int> {
    override fun getValue(thisRef: Any, property: KProperty<*>) = 0

    override fun setValue(thisRef: Any, property: KProperty<*>, value: Int) = file.writeText("$value")
}

class Settings(file: File) {
    private var volume by stored(file)

    @UiThread
    fun mute() { println(volume) }
}
