//! Original names and lines, from an R8 or ProGuard mapping. All class names are dotted.

use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use proguard::{LineMapping, ProguardRecord};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lift::{descriptor, ir};
use crate::name::Name;
use crate::text_file;

#[derive(Default)]
pub struct Mapping {
    /// By minified name, as are the members.
    classes: FxHashMap<Box<str>, Class>,
    /// By original class name.
    source_files: FxHashMap<Box<str>, Box<str>>,
}

/// A place in the code before it was minified.
#[derive(Debug, PartialEq, Eq)]
pub struct OriginalFrame {
    pub class: String,
    pub method: String,
    pub file: Option<String>,
    pub line: Option<u32>,
}

#[derive(Default)]
struct Class {
    original: Box<str>,
    fields: FxHashMap<Box<str>, Vec<Field>>,
    methods: FxHashMap<Box<str>, Vec<Stretch>>,
}

/// Fields of different types can be given one name.
struct Field {
    original: Box<str>,
    original_type: Box<str>,
}

/// Some lines of a minified method, or all of it.
struct Stretch {
    lines: Option<RangeInclusive<u32>>,
    /// Where the code came from.
    innermost: Frame,
    /// The method that it was inlined into, if it was.
    outermost: Option<Frame>,
    /// The original parameter types of the minified method, with commas between.
    parameters: Box<str>,
    result: Box<str>,
}

struct Frame {
    /// Only if it is another class.
    class: Option<Box<str>>,
    method: Box<str>,
    /// `None` if the lines are unchanged.
    lines: Option<RangeInclusive<u32>>,
}

impl Mapping {
    /// An error names the file and the line.
    pub fn read(path: &Path) -> Result<Mapping> {
        let text = text_file::read(path)?;
        Mapping::parse(&text).with_context(|| format!("{} is not an R8 or ProGuard mapping", path.display()))
    }

    fn parse(text: &str) -> Result<Mapping> {
        let mut mapping = Mapping::default();
        let mut classes: Vec<(Box<str>, Class)> = Vec::new();
        for (line, number) in text.lines().map(str::trim_end).zip(1..).filter(|(line, _)| !line.is_empty()) {
            match (ProguardRecord::try_parse(line.as_bytes()), classes.last_mut()) {
                (Ok(ProguardRecord::Class { original, obfuscated }), _) => {
                    classes
                        .push((obfuscated.into(), Class { original: original.into(), ..Class::default() }));
                }
                (_, class) if line.trim_start().starts_with('#') => {
                    if let Some(((_, class), file)) = class.zip(source_file(line)) {
                        mapping.source_files.insert(class.original.clone(), file);
                    }
                }
                (Ok(member), Some((_, class))) => class.add(member),
                _ => bail!("line {number} maps neither a class nor a member of one"),
            }
        }
        ensure!(!classes.is_empty(), "it maps no class");
        // No two classes get one name, and none a name that would change what a descriptor says.
        let mut taken = FxHashSet::default();
        classes.retain(|(_, class)| {
            !class.original.contains([';', '[', '(', ')']) && taken.insert(class.original.clone())
        });
        mapping.classes.extend(classes);
        Ok(mapping)
    }

    pub fn class(&self, class: &str) -> Option<&str> {
        Some(&self.classes.get(class)?.original)
    }

    /// A class that is not listed keeps its name.
    pub fn original_name(&self, class: Name) -> Name {
        self.class(&class).map_or(class, Name::from)
    }

    /// `class` is an original name.
    pub fn source_file(&self, class: &str) -> Option<&str> {
        self.source_files.get(class).map(Box::as_ref)
    }

    /// Whether the class has each member that the mapping lists for it. `None` if it does not list the class.
    pub fn fits(&self, class: &ir::Class) -> Option<bool> {
        let listed = self.classes.get(class.name.as_str())?;
        let methods: FxHashSet<&str> = class.methods.iter().map(|method| method.name.as_str()).collect();
        let fields: FxHashSet<(&str, String)> = class
            .fields
            .iter()
            .map(|field| (field.name.as_str(), self.original_type(&field.descriptor)))
            .collect();
        let has_fields = listed.fields.iter().all(|(name, namesakes)| {
            namesakes.iter().any(|field| fields.contains(&(name, field.original_type.to_string())))
        });
        Some(has_fields && listed.methods.keys().all(|name| methods.contains(&**name)))
    }

    /// Each minified name with its original, in no order.
    pub fn classes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.classes.iter().map(|(name, class)| (&**name, &*class.original))
    }

    pub fn field(&self, class: &str, field: &str, descriptor: &str) -> Option<&str> {
        let namesakes = self.classes.get(class)?.fields.get(field)?;
        let original_type = self.original_type(descriptor);
        let by_type = namesakes.iter().find(|field| *field.original_type == original_type);
        Some(&by_type.or(namesakes.first())?.original)
    }

    /// `None` also if the method's types were changed: its old name could then be another method's.
    pub fn method(&self, class: &str, method: &str, descriptor: &str) -> Option<&str> {
        let namesakes = self.classes.get(class)?.methods.get(method)?;
        let (parameters, result) = self.original_types(descriptor);
        let is_it = |stretch: &&Stretch| *stretch.parameters == parameters && *stretch.result == result;
        let original = &*namesakes.iter().find(is_it)?.own_frame().method;
        // R8 can make a method of a constructor.
        (!original.starts_with('<') && !method.starts_with('<')).then_some(original)
    }

    /// The original classes whose code was inlined into this one, each with its file if that is known.
    pub fn inlined_into(&self, class: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
        let stretches =
            self.classes.get(class).into_iter().flat_map(|class| class.methods.values().flatten());
        let frames = stretches.flat_map(|stretch| stretch.outermost.iter().chain([&stretch.innermost]));
        let classes = frames.filter_map(|frame| frame.class.as_deref());
        classes.map(|class| (class, self.source_file(class)))
    }

    /// The innermost frame, where methods were inlined. `descriptor` tells overloads apart.
    /// Without a line, it is the method itself.
    pub fn frame(
        &self,
        class: &str,
        method: &str,
        descriptor: &str,
        line: Option<u32>,
    ) -> Option<OriginalFrame> {
        let class = self.classes.get(class)?;
        let original = |in_class: Option<&str>, method: &str, line: Option<u32>| {
            let class = in_class.unwrap_or(&class.original);
            let file = self.source_file(class).map(str::to_owned);
            Some(OriginalFrame { class: class.to_owned(), method: method.to_owned(), file, line })
        };
        // R8 leaves out a method whose name and lines it kept.
        let Some(namesakes) = class.methods.get(method) else { return original(None, method, line) };
        let stretches = self.stretches(namesakes, descriptor);
        if let Some(line) = line {
            let covers =
                |stretch: &&&Stretch| stretch.lines.as_ref().is_some_and(|lines| lines.contains(&line));
            let whole = || stretches.iter().find(|stretch| stretch.lines.is_none());
            if let Some(stretch) = stretches.iter().find(covers).or_else(whole) {
                let frame = &stretch.innermost;
                return original(frame.class.as_deref(), &frame.method, stretch.original_line(line));
            }
        }
        let frame = stretches.first()?.own_frame();
        original(frame.class.as_deref(), &frame.method, None)
    }

    /// Those that fit the descriptor best. R8 may have changed it, but then it gives each overload lines of its own.
    fn stretches<'a>(&self, namesakes: &'a [Stretch], method: &str) -> Vec<&'a Stretch> {
        let (parameters, result) = self.original_types(method);
        let mut stretches: Vec<&Stretch> = namesakes.iter().collect();
        let mut narrow = |fits: &dyn Fn(&&Stretch) -> bool| {
            if stretches.iter().any(fits) {
                stretches.retain(fits);
            }
        };
        narrow(&|stretch| *stretch.parameters == parameters);
        narrow(&|stretch| *stretch.result == result);
        stretches
    }

    /// The parameters, with commas between, and the result.
    fn original_types(&self, method: &str) -> (String, String) {
        let parameters: Vec<_> = descriptor::parameters(method).map(|it| self.original_type(it)).collect();
        (parameters.join(","), self.original_type(descriptor::result(method)))
    }

    /// As a mapping spells it: `int`, or `com.acme.Pool[]`.
    fn original_type(&self, descriptor: &str) -> String {
        let minified = descriptor::java_type(descriptor);
        let (element, brackets) = minified.split_at(minified.trim_end_matches("[]").len());
        format!("{}{brackets}", self.class(element).unwrap_or(element))
    }
}

/// From R8's comment below a class. The `proguard` crate reads it, but does not export its type.
fn source_file(comment: &str) -> Option<Box<str>> {
    let json = comment.strip_prefix('#').filter(|json| json.contains("sourceFile"))?;
    let header: serde_json::Value = serde_json::from_str(json).ok()?;
    header["fileName"].as_str().map(Into::into)
}

impl Class {
    fn add(&mut self, member: ProguardRecord) {
        match member {
            ProguardRecord::Field { original, obfuscated, ty } => {
                // A field that was moved here has its old class in front.
                let name = original.rsplit('.').next().unwrap_or(original);
                let field = Field { original: name.into(), original_type: ty.into() };
                self.fields.entry(obfuscated.into()).or_default().push(field);
            }
            ProguardRecord::Method { original, obfuscated, arguments, original_class, line_mapping, ty } => {
                let range = |pick: fn(LineMapping) -> (Option<usize>, Option<usize>)| {
                    let (start, end) = pick(line_mapping?);
                    Some(u32::try_from(start?).ok()?..=u32::try_from(end.or(start)?).ok()?)
                };
                let lines = range(|lines| (lines.startline, lines.endline));
                let frame = Frame {
                    class: original_class.map(Into::into),
                    method: original.into(),
                    lines: range(|lines| (lines.original_startline, lines.original_endline)),
                };
                let stretches = self.methods.entry(obfuscated.into()).or_default();
                // The frames of inlined code follow each other with the same lines, innermost first.
                // A caller has one original line, and no range.
                let is_caller = line_mapping.is_some_and(|lines| {
                    lines.original_startline.is_some() && lines.original_endline.is_none()
                });
                match stretches.last_mut() {
                    Some(callee) if is_caller && lines.is_some() && callee.lines == lines => {
                        callee.outermost = Some(frame);
                        (callee.parameters, callee.result) = (arguments.into(), ty.into());
                    }
                    _ => stretches.push(Stretch {
                        lines,
                        innermost: frame,
                        outermost: None,
                        parameters: arguments.into(),
                        result: ty.into(),
                    }),
                }
            }
            _ => {}
        }
    }
}

impl Stretch {
    /// That of the minified method itself.
    fn own_frame(&self) -> &Frame {
        self.outermost.as_ref().unwrap_or(&self.innermost)
    }

    fn original_line(&self, line: u32) -> Option<u32> {
        let Some(original) = &self.innermost.lines else { return Some(line) };
        let offset = self.lines.as_ref().map_or(0, |lines| line - lines.start());
        Some(original.start().saturating_add(offset).min(*original.end())).filter(|&line| line > 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const R8: &str = r#"# compiler: R8
com.acme.Pool -> a.a:
# {"id":"sourceFile","fileName":"Pools.kt"}
    java.lang.Object lock -> a
    java.lang.Object com.acme.Merged.guard -> b
    1:3:void release(com.acme.Link[],int):20:22 -> a
    4:5:void com.acme.Link.close():7:8 -> a
    4:5:void release(com.acme.Link[],int):23 -> a
    1:2:void drain():40:40 -> a
    6:6:void shrink(long):50:50 -> b
    60:62:void grow() -> c
    void flush() -> d

com.acme.Link -> a.b:
# {"id":"sourceFile","fileName":"Link.java"}
"#;

    fn frame(method: &str, descriptor: &str, line: Option<u32>) -> String {
        let frame = Mapping::parse(R8).unwrap().frame("a.a", method, descriptor, line).unwrap();
        format!("{}.{} {}:{}", frame.class, frame.method, frame.file.unwrap(), frame.line.unwrap_or(0))
    }

    #[test]
    fn restores_classes_and_fields() {
        let mapping = Mapping::parse(R8).unwrap();
        assert_eq!((mapping.class("a.b"), mapping.class("a.c")), (Some("com.acme.Link"), None));
        let field = |name| mapping.field("a.a", name, "Ljava/lang/Object;");
        assert_eq!((field("a"), field("b")), (Some("lock"), Some("guard")));
    }

    #[test]
    fn tells_members_of_one_name_apart_by_type() {
        let text = "a.Pool -> a:\n    int size -> a\n    a.Pool[] peers -> a\n    int count() -> a\n    void drain() -> a";
        let mapping = Mapping::parse(text).unwrap();
        assert_eq!(["I", "[La;"].map(|of| mapping.field("a", "a", of).unwrap()), ["size", "peers"]);
        assert_eq!(["()I", "()V"].map(|of| mapping.method("a", "a", of).unwrap()), ["count", "drain"]);
    }

    #[test]
    fn tells_overloads_apart_by_descriptor() {
        assert_eq!(frame("a", "([La/b;I)V", Some(2)), "com.acme.Pool.release Pools.kt:21");
        assert_eq!(frame("a", "()V", Some(2)), "com.acme.Pool.drain Pools.kt:40");
    }

    #[test]
    fn gives_the_inlined_method_for_a_line_and_the_outer_one_without() {
        assert_eq!(frame("a", "([La/b;I)V", Some(5)), "com.acme.Link.close Link.java:8");
        assert_eq!(frame("a", "([La/b;I)V", None), "com.acme.Pool.release Pools.kt:0");
    }

    #[test]
    fn finds_a_method_whose_parameter_was_dropped() {
        assert_eq!(frame("b", "()V", Some(6)), "com.acme.Pool.shrink Pools.kt:50");
    }

    #[test]
    fn keeps_lines_that_were_not_changed() {
        assert_eq!(frame("c", "()V", Some(61)), "com.acme.Pool.grow Pools.kt:61");
        assert_eq!(frame("d", "()V", Some(70)), "com.acme.Pool.flush Pools.kt:70");
        assert_eq!(frame("run", "()V", Some(80)), "com.acme.Pool.run Pools.kt:80");
    }

    #[test]
    fn names_the_line_that_is_no_mapping() {
        let error = Mapping::parse("a.A -> a:\n\n<html>\n").err().unwrap();
        assert!(error.to_string().starts_with("line 3 "), "{error}");
    }
}
