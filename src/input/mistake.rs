//! Recognises what people pass by mistake, and says what to pass instead.
//!
//! Each message follows the file's name in a sentence.

use super::layout;
use crate::file_name::{has_extension, is_archive, is_compiled, is_source};
use crate::text_file;

macro_rules! android {
    ($what:literal) => {
        concat!(
            $what,
            ", and impasse reads JVM bytecode. Run `impasse check` in the built Android project, or pass \
             the AAR or JAR that the code came from"
        )
    };
}

/// For a file that is neither a class nor an archive, from its first bytes.
pub fn in_file(name: &str, head: &[u8]) -> Option<&'static str> {
    let text = text_file::decode(head).trim_start().to_ascii_lowercase();
    let is_text = !text.contains(|letter: char| letter.is_control() && !letter.is_whitespace());
    Some(match head {
        [] => "is empty. Build or download it again",
        [b'd', b'e', b'x', b'\n', ..] => android!("is a DEX file"),
        [0x1F, 0x8B, ..] => "is compressed with gzip. Unpack it, and pass the JARs or classes inside",
        [0xDA, 0xDA, 0xFE, 0xCA, ..] | [0xCA, 0xFE, 0xDA, 0xDA, ..] => {
            "is a Java runtime image. Pass the JDK's `jmods` folder, or what `jimage extract` makes of it"
        }
        _ if is_source(name) => {
            "is a source file, and impasse reads compiled classes. Pass the JAR or the folder of classes, \
             and name the source with --changed to see only its findings"
        }
        _ if name.ends_with("pom.xml") || has_extension(name, "pom") => {
            "is a Maven POM. Pass the JAR, or run `impasse check` with no path in the built project"
        }
        _ if text.starts_with("version https://git-lfs") => {
            "is a Git LFS pointer. Run `git lfs pull` to fetch the file itself"
        }
        _ if text.starts_with("<!doctype html") || text.contains("<html") => {
            "is an HTML page, probably an error page saved by a failed download. Download the JAR again"
        }
        _ if is_text && is_compiled(name) => {
            "is text, probably an error page saved by a failed download. Download the JAR again"
        }
        _ if is_text => {
            "is text, and neither a class file nor an archive. Pass a JAR, an AAR or a folder of classes"
        }
        _ => return None,
    })
}

/// For an archive that is an app, whatever JARs it has among its assets.
pub fn in_android_package(names: &[&str]) -> Option<&'static str> {
    if names.contains(&"BundleConfig.pb") {
        Some(android!("is an Android app bundle, with DEX code"))
    } else if names.contains(&"AndroidManifest.xml")
        && names.contains(&"classes.dex")
        && !names.contains(&"classes.jar")
    {
        Some(android!("is an APK, with DEX code"))
    } else {
        None
    }
}

/// For an archive with no class, from its name and those of its entries.
pub fn in_archive(place: &str, names: &[&str]) -> Option<&'static str> {
    if names.iter().any(is_dex_code) {
        Some(android!("holds only DEX code"))
    } else if names.iter().any(|name| is_source(name) && !name.starts_with("META-INF/")) {
        Some("is a sources JAR, with no compiled class. Pass the JAR of the same name without `-sources`")
    } else if names.contains(&"element-list") || names.contains(&"package-list") {
        Some("is a Javadoc JAR, with no compiled class. Pass the JAR of the same name without `-javadoc`")
    } else if is_archive(place) || layout::is_aar(names) {
        // A library can be all resources.
        None
    } else if names.contains(&"AndroidManifest.xml") {
        Some(android!("is an APK with no code"))
    } else if layout::first_zip(names).is_some() {
        Some("holds no class, but another ZIP. Unpack it, and pass that one")
    } else {
        None
    }
}

/// For a folder with no class, from the names of its files.
pub fn in_folder(names: &[&str]) -> Option<&'static str> {
    if names.iter().any(is_source) {
        Some("holds sources but no class. Compile them, and pass the JAR or the folder of classes")
    } else if names.iter().any(is_dex_code) {
        Some(android!("holds only DEX code"))
    } else if layout::first_zip(names).is_some() {
        Some("holds no class, but a ZIP, which is read only if it is named. Pass that")
    } else {
        None
    }
}

fn is_dex_code(name: &&str) -> bool {
    ["apk", "aab", "dex"].iter().any(|kind| has_extension(name, kind))
}
