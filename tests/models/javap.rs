//! Reads declarations with `javap`, which finds the classes of any JDK however it stores them.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

#[derive(Default)]
pub struct Class {
    pub supertypes: Vec<String>,
    pub methods: Vec<Method>,
    pub static_fields: Vec<String>,
}

/// Types are erased, and written as in a model's `params`.
pub struct Method {
    pub name: String,
    pub params: Vec<String>,
    pub result: String,
    pub is_static: bool,
}

pub struct Javap {
    classpath: Option<OsString>,
}

impl Javap {
    pub fn new(classpath: Option<OsString>) -> Javap {
        Javap { classpath }
    }

    pub fn version(&self) -> u32 {
        let version = output(jdk_tool("javap").arg("-version"));
        version.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse().unwrap()
    }

    pub fn packages_of_java_base(&self) -> BTreeSet<String> {
        let description = output(jdk_tool("java").args(["--describe-module", "java.base"]));
        description.split_whitespace().map(str::to_owned).collect()
    }

    /// Adds those of `wanted` that exist, and all their supertypes.
    pub fn read(&self, mut wanted: BTreeSet<String>, classes: &mut BTreeMap<String, Class>) {
        wanted.retain(|name| !classes.contains_key(name));
        let wanted = Vec::from_iter(wanted);
        let mut supertypes = BTreeSet::new();
        // Windows limits the length of a command line.
        for names in wanted.chunks(500) {
            let mut javap = jdk_tool("javap");
            if let Some(classpath) = &self.classpath {
                javap.arg("-classpath").arg(classpath);
            }
            for (name, class) in parse(&output(javap.args(["-s", "-protected"]).args(names))) {
                supertypes.extend(class.supertypes.iter().cloned());
                classes.insert(name, class);
            }
        }
        if !supertypes.is_empty() {
            self.read(supertypes, classes);
        }
    }
}

fn jdk_tool(name: &str) -> Command {
    match std::env::var_os("JAVA_HOME") {
        Some(home) => Command::new(Path::new(&home).join("bin").join(name)),
        None => Command::new(name),
    }
}

/// The exit status is ignored: `javap` fails when one class is missing, and still prints the others.
fn output(command: &mut Command) -> String {
    let output = command.output().expect("this test needs a JDK on PATH or in JAVA_HOME");
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn parse(listing: &str) -> Vec<(String, Class)> {
    let mut classes: Vec<(String, Class)> = Vec::new();
    let mut previous = "";
    for line in listing.lines() {
        if let Some(header) = line.strip_suffix('{') {
            classes.push(parse_header(header));
        } else if let Some(descriptor) = line.trim().strip_prefix("descriptor: ") {
            let (name, class) = classes.last_mut().unwrap();
            add_member(name, class, previous, descriptor);
        }
        previous = line;
    }
    classes
}

fn parse_header(header: &str) -> (String, Class) {
    let mut depth = 0;
    let mut erased = header.to_owned();
    erased.retain(|c| {
        depth += i32::from(c == '<') - i32::from(c == '>');
        depth == 0 && c != '>'
    });
    let mut names = erased
        .split([' ', ','])
        .skip_while(|word| !matches!(*word, "class" | "interface"))
        .filter(|word| !matches!(*word, "" | "class" | "interface" | "extends" | "implements"))
        .map(str::to_owned);
    let name = names.next().unwrap();
    let supertypes = names.chain(["java.lang.Object".to_owned()]).collect();
    (name, Class { supertypes, ..Class::default() })
}

fn add_member(class_name: &str, class: &mut Class, declaration: &str, descriptor: &str) {
    let head = declaration.split(['(', ';']).next().unwrap();
    let name = head.rsplit(' ').next().unwrap();
    let is_static = head.contains(" static ");
    match descriptor.trim_start_matches('(').split_once(')') {
        Some((params, result)) => class.methods.push(Method {
            name: if name == class_name { "<init>" } else { name }.to_owned(),
            params: types(params),
            result: types(result).remove(0),
            is_static,
        }),
        None if is_static => class.static_fields.push(name.to_owned()),
        None => {}
    }
}

fn types(mut descriptors: &str) -> Vec<String> {
    let mut types = Vec::new();
    while !descriptors.is_empty() {
        let element = descriptors.trim_start_matches('[');
        let brackets = "[]".repeat(descriptors.len() - element.len());
        let (name, rest) = match element.split_at(1) {
            ("L", rest) => rest.split_once(';').unwrap(),
            ("Z", rest) => ("boolean", rest),
            ("B", rest) => ("byte", rest),
            ("C", rest) => ("char", rest),
            ("S", rest) => ("short", rest),
            ("I", rest) => ("int", rest),
            ("J", rest) => ("long", rest),
            ("F", rest) => ("float", rest),
            ("D", rest) => ("double", rest),
            (_, rest) => ("void", rest),
        };
        types.push(name.replace('/', ".") + &brackets);
        descriptors = rest;
    }
    types
}
