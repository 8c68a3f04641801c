//! Checks `models/` against the classes that it describes, so that a misspelt entry cannot stay silent.
//!
//! The JDK is always checked. `scripts/check-models` adds the other libraries through
//! `IMPASSE_MODEL_LIBRARIES`.

mod checker;
mod javap;

// The crate does not export the model format, and not every key of it can be checked.
#[allow(dead_code)]
#[path = "../../src/name.rs"]
mod name;
#[allow(dead_code)]
#[path = "../../src/prefetch.rs"]
mod prefetch;
#[allow(dead_code)]
#[path = "../../src/models/schema.rs"]
mod schema;
#[allow(dead_code)]
#[path = "../../src/models/syntax.rs"]
mod syntax;

use std::path::Path;

use checker::Checker;
use javap::Javap;
use schema::ModelFile;

const JDK_PACKAGES: &[&str] = &["java.", "javax.", "jdk."];

/// Packages for which `scripts/check-models` has no library. `docs/models.md` lists them for users.
const UNAVAILABLE_PACKAGES: &[&str] = &[
    "androidx.",
    "android.support.",
    "android.arch.",
    "com.google.android.",
    "com.google.firebase.",
    "com.facebook.buck.",
];

fn in_jdk(class: &str) -> bool {
    JDK_PACKAGES.iter().any(|package| class.starts_with(package))
}

fn is_available(class: &str) -> bool {
    !class.starts_with('*') && !UNAVAILABLE_PACKAGES.iter().any(|package| class.starts_with(package))
}

/// The least Java version that has what a file describes: 21 for `jdk-21.toml`.
fn least_java(file_name: &str) -> u32 {
    file_name.trim_start_matches("jdk-").trim_end_matches(".toml").parse().unwrap_or(0)
}

#[test]
fn built_in_models_describe_real_classes() {
    let libraries = std::env::var_os("IMPASSE_MODEL_LIBRARIES");
    let covers = if libraries.is_some() { is_available } else { in_jdk };
    let javap = Javap::new(libraries);
    let java = javap.version();

    let mut files = Vec::new();
    for file in Path::new(env!("CARGO_MANIFEST_DIR")).join("models").read_dir().unwrap() {
        let file = file.unwrap();
        let name = file.file_name().into_string().unwrap();
        if least_java(&name) <= java {
            let models = toml::from_str(&std::fs::read_to_string(file.path()).unwrap());
            files.push((models.unwrap_or_else(|error| panic!("{name}: {error}")), name));
        }
    }
    let checker = Checker::new(&javap, covers, files.iter().map(|(models, _)| models));
    let faults: Vec<String> = files
        .iter()
        .flat_map(|(models, name)| {
            checker.faults(models).into_iter().map(move |fault| format!("{name}: {fault}"))
        })
        .collect();
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
    assert!(checker.class_count() > 300, "only {} classes were read", checker.class_count());
    println!("The models agree with {} classes, on Java {java}.", checker.class_count());
}

#[test]
fn each_kind_of_mistake_is_caught() {
    let method = |class, name, rest| format!("[[method]]\nclass = {class}\nname = {name}\n{rest}");
    let thread = |name, rest| method("'java.lang.Thread'", name, rest);
    let cases = [
        (method("'java.lang.Thraed'", "'join'", "skip = true"), "no class java.lang.Thraed"),
        (method("'java.lang.invok.*'", "'*'", "skip = true"), "no package java.lang.invok"),
        (method("['java.lang.Thread', 'java.io.File']", "'join'", ""), "java.io.File has none of"),
        (thread("['join', 'jion']", "skip = true"), "no method jion"),
        (thread("'jion*'", "skip = true"), "no method jion*"),
        (thread("'join'", "params = ['int']"), "no method join"),
        (thread("'join'", "blocks = { kind = 'wait', timeout = 'arg0' }"), "join() has no Argument(0)"),
        (thread("'sleep'", "signals = 'this'"), "has no This"),
        (thread("'start'", "returns = 'this'"), "has no Result"),
        (thread("'setPriority'", "signals = 'arg0'"), "is int, not an object"),
        (thread("'setName'", "assumes = 'arg0'"), "is java.lang.String, not a primitive"),
        (thread("'start'", "runs = { task = 'this', methods = 'rnu', on = 'ui' }"), "has none of rnu"),
        ("[[class]]\nname = 'java.util.Map'\nextends = 'java.util.List'".into(), "does not extend"),
        (
            "[[field]]\nclass = 'java.util.concurrent.TimeUnit'\nname = 'SECOND'".into(),
            "no static field SECOND",
        ),
    ];
    let files: Vec<ModelFile> = cases.iter().map(|(text, _)| toml::from_str(text).unwrap()).collect();
    let checker = Checker::new(&Javap::new(None), in_jdk, &files);
    for (file, (text, expected)) in files.iter().zip(&cases) {
        let faults = checker.faults(file);
        assert!(faults.iter().any(|fault| fault.contains(expected)), "{text}\ngave {faults:?}");
    }
}
