//! Compares our decoding of the JDK's `java.base` with that of a second reader, `classfile-parser`.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use classfile_parser::attribute_info::{AttributeInfo, code_attribute_parser};
use classfile_parser::code_attribute::{Instruction as TheirInstruction, code_parser};
use classfile_parser::constant_info::ConstantInfo;
use classfile_parser::{ClassFile, class_parser};

use super::class_file::{ClassFile as OurFile, Code};
use super::instruction::{Instruction, Instructions, Switch};
use super::ir::{Class, Invoke, MemberRef};
use super::lift;
use super::pool::Pool;
use crate::input;

#[test]
fn we_decode_java_base_as_classfile_parser_does() {
    let scratch = tempfile::tempdir().unwrap();
    let found = input::read(&[java_base(scratch.path())], true, &compare).unwrap();
    assert!(found.notices.is_empty(), "{}", found.notices[0].message);
    let (mut classes, mut instructions, mut failures) = (0, 0, Vec::new());
    for (origin, outcome) in &found.classes {
        match outcome {
            Ok(Some(count)) => (classes, instructions) = (classes + 1, instructions + count),
            Ok(None) => {}
            Err(error) => failures.push(format!("{origin}: {error:#}")),
        }
    }
    println!("compared {classes} of {} classes, with {instructions} instructions", found.classes.len());
    assert!(
        failures.is_empty(),
        "{} failed, such as {:#?}",
        failures.len(),
        &failures[..failures.len().min(5)]
    );
    assert!(classes > 5_000 && instructions > 500_000, "too little was compared");
}

/// The jmod, or else the classes, extracted into `scratch`.
fn java_base(scratch: &Path) -> PathBuf {
    let home = java_home();
    let jmod = home.join("jmods/java.base.jmod");
    if jmod.is_file() {
        return jmod;
    }
    let mut jimage = Command::new(home.join("bin/jimage"));
    jimage.args(["extract", "--include", "regex:/java.base/.*", "--dir"]).arg(scratch);
    assert!(jimage.arg(home.join("lib/modules")).status().unwrap().success(), "jimage failed");
    scratch.join("java.base")
}

/// Asks javac, because the one on `PATH` may be a link or a launcher.
fn java_home() -> PathBuf {
    let name = format!("javac{}", std::env::consts::EXE_SUFFIX);
    let in_home = std::env::var_os("JAVA_HOME").map(|home| Path::new(&home).join("bin").join(&name));
    let output = Command::new(in_home.filter(|javac| javac.is_file()).unwrap_or_else(|| name.into()))
        .args(["-J-XshowSettings:properties", "-version"])
        .output()
        .expect("the tests need a JDK 17 or newer in JAVA_HOME or on PATH; scripts/test installs one");
    let settings = String::from_utf8_lossy(&output.stderr);
    settings.lines().find_map(|line| line.trim().strip_prefix("java.home = ")).expect("no java.home").into()
}

/// How many instructions were compared, or `None` if only we can read the class.
fn compare(bytes: &[u8]) -> Result<Option<usize>> {
    let ours = lift(bytes, None)?;
    let Ok((_, file)) = class_parser(bytes) else { return Ok(None) };
    let theirs = Theirs(&file);
    same(&[our_header(&ours)], &[theirs.header()])?;

    let our_fields =
        ours.fields.iter().map(|it| (it.name.as_str(), it.descriptor.as_str(), it.access.bits()));
    let their_fields = (file.fields.iter())
        .map(|it| (theirs.text(it.name_index), theirs.text(it.descriptor_index), it.access_flags.bits()));
    same(&Vec::from_iter(our_fields), &Vec::from_iter(their_fields))?;

    let our_methods =
        ours.methods.iter().map(|it| (it.name.as_str(), it.descriptor.as_str(), it.access.bits()));
    let their_methods = (file.methods.iter())
        .map(|it| (theirs.text(it.name_index), theirs.text(it.descriptor_index), it.access_flags.bits()));
    same(&Vec::from_iter(our_methods), &Vec::from_iter(their_methods))?;

    let mut count = 0;
    for ((method, our_code), their_method) in ours.methods.iter().zip(our_code(bytes)?).zip(&file.methods) {
        same(&our_code, &theirs.code(&their_method.attributes))
            .with_context(|| format!("in {}{}", method.name, method.descriptor))?;
        ensure!(our_code.is_empty() == method.body.blocks.is_empty(), "{} lost its body", method.name);
        count += our_code.len();
    }
    Ok(Some(count))
}

fn same<T: PartialEq + std::fmt::Debug>(ours: &[T], theirs: &[T]) -> Result<()> {
    for (ours, theirs) in ours.iter().zip(theirs) {
        ensure!(ours == theirs, "we read {ours:?}, and they {theirs:?}");
    }
    ensure!(ours.len() == theirs.len(), "we read {} items, and they {}", ours.len(), theirs.len());
    Ok(())
}

#[derive(Debug, PartialEq)]
struct Header {
    name: String,
    superclass: Option<String>,
    interfaces: Vec<String>,
    flags: u16,
}

/// What is compared of an instruction, besides its offset.
#[derive(Debug, PartialEq)]
enum Step {
    Branch(u32),
    Goto(u32),
    JumpToSubroutine(u32),
    Switch(Switch),
    GetField(MemberRef),
    PutField(MemberRef),
    GetStatic(MemberRef),
    PutStatic(MemberRef),
    Call(MemberRef, Invoke),
    MonitorEnter,
    MonitorExit,
    Other,
}

fn our_header(class: &Class) -> Header {
    Header {
        name: class.name.to_string(),
        superclass: class.superclass.map(|name| name.to_string()),
        interfaces: class.interfaces.iter().map(|name| name.to_string()).collect(),
        flags: class.access.bits(),
    }
}

/// The steps of each method. The IR keeps no offsets, so this runs the lifter's decoder once more.
fn our_code(bytes: &[u8]) -> Result<Vec<Vec<(u32, Step)>>> {
    let file = OurFile::read(bytes)?;
    let mut pool = Pool::new(&file.constants, None);
    let mut methods = Vec::new();
    for method in &file.methods {
        let mut code = Instructions::default();
        for (name, content) in method.attributes {
            if file.constants.raw_text(name)? == b"Code" {
                code.decode(Code::read(content)?.bytes)?;
            }
        }
        let steps =
            code.list.iter().map(|&(at, instruction)| Ok((at, our_step(instruction, &code, &mut pool)?)));
        methods.push(steps.collect::<Result<_>>()?);
    }
    Ok(methods)
}

fn our_step(instruction: Instruction, code: &Instructions, pool: &mut Pool<'_>) -> Result<Step> {
    let mut field = |index| pool.field_ref(index).map(|field| pool.refs.fields[usize::from(field)]);
    Ok(match instruction {
        Instruction::Branch { target, .. } => Step::Branch(target),
        Instruction::Goto(target) => Step::Goto(target),
        Instruction::JumpToSubroutine(target) => Step::JumpToSubroutine(target),
        Instruction::Switch(index) => Step::Switch(code.switches[usize::from(index)].clone()),
        Instruction::GetField(index) => Step::GetField(field(index)?),
        Instruction::PutField(index) => Step::PutField(field(index)?),
        Instruction::GetStatic(index) => Step::GetStatic(field(index)?),
        Instruction::PutStatic(index) => Step::PutStatic(field(index)?),
        Instruction::Call(index, invoke) => {
            let method = pool.method_ref(index)?;
            Step::Call(pool.refs.methods[usize::from(method)], invoke)
        }
        Instruction::MonitorEnter => Step::MonitorEnter,
        Instruction::MonitorExit => Step::MonitorExit,
        _ => Step::Other,
    })
}

/// The second reader's class in our terms, by way of none of the lifter's code.
struct Theirs<'a>(&'a ClassFile);

impl Theirs<'_> {
    fn constant(&self, index: u16) -> &ConstantInfo {
        &self.0.const_pool[usize::from(index) - 1]
    }

    fn text(&self, index: u16) -> &str {
        let ConstantInfo::Utf8(text) = self.constant(index) else { panic!("{index} is no text") };
        &text.utf8_string
    }

    fn class_name(&self, index: u16) -> String {
        let ConstantInfo::Class(class) = self.constant(index) else { panic!("{index} is no class") };
        let name = self.text(class.name_index).replace('/', ".");
        name.strip_suffix(';').map(|array| array.replacen("[L", "[", 1)).unwrap_or(name)
    }

    fn member(&self, index: u16) -> MemberRef {
        let (class, pair) = match self.constant(index) {
            ConstantInfo::FieldRef(it) => (it.class_index, it.name_and_type_index),
            ConstantInfo::MethodRef(it) => (it.class_index, it.name_and_type_index),
            ConstantInfo::InterfaceMethodRef(it) => (it.class_index, it.name_and_type_index),
            _ => panic!("{index} is no member"),
        };
        let ConstantInfo::NameAndType(pair) = self.constant(pair) else {
            panic!("{pair} is no name and type")
        };
        MemberRef {
            owner: self.class_name(class).as_str().into(),
            name: self.text(pair.name_index).into(),
            descriptor: self.text(pair.descriptor_index).into(),
        }
    }

    fn attribute<'a>(&self, attributes: &'a [AttributeInfo], name: &str) -> Option<&'a [u8]> {
        attributes.iter().find(|it| self.text(it.attribute_name_index) == name).map(|it| &it.info[..])
    }

    fn header(&self) -> Header {
        let file = self.0;
        // We keep the flags that the source of a nested class declares.
        let nested = self.attribute(&file.attributes, "InnerClasses").map_or(&[][..], |table| &table[2..]);
        let own_row = nested.chunks(8).find(|row| row.starts_with(&file.this_class.to_be_bytes()));
        Header {
            name: self.class_name(file.this_class),
            superclass: (file.super_class != 0).then(|| self.class_name(file.super_class)),
            interfaces: file.interfaces.iter().map(|&index| self.class_name(index)).collect(),
            flags: own_row.map_or(file.access_flags.bits(), |row| u16::from_be_bytes([row[6], row[7]])),
        }
    }

    fn code(&self, attributes: &[AttributeInfo]) -> Vec<(u32, Step)> {
        let Some(attribute) = self.attribute(attributes, "Code") else { return Vec::new() };
        let (_, attribute) = code_attribute_parser(attribute).unwrap();
        let (_, code) = code_parser(&attribute.code).unwrap();
        code.into_iter().map(|(at, instruction)| (at as u32, self.step(instruction, at as u32))).collect()
    }

    fn step(&self, instruction: TheirInstruction, at: u32) -> Step {
        use TheirInstruction::*;
        let target = |distance: i32| at.checked_add_signed(distance).unwrap();
        let switch = |default, cases: Vec<(i32, i32)>| {
            let cases = cases.into_iter().map(|(key, distance)| (key, target(distance))).collect();
            Step::Switch(Switch { default: target(default), cases })
        };
        match instruction {
            IfAcmpeq(by) | IfAcmpne(by) | IfIcmpeq(by) | IfIcmpne(by) | IfIcmplt(by) | IfIcmpge(by)
            | IfIcmpgt(by) | IfIcmple(by) | Ifeq(by) | Ifne(by) | Iflt(by) | Ifge(by) | Ifgt(by)
            | Ifle(by) | Ifnonnull(by) | Ifnull(by) => Step::Branch(target(by.into())),
            Goto(by) => Step::Goto(target(by.into())),
            GotoW(by) => Step::Goto(target(by)),
            Jsr(by) => Step::JumpToSubroutine(target(by.into())),
            JsrW(by) => Step::JumpToSubroutine(target(by)),
            Lookupswitch { default, pairs } => switch(default, pairs),
            Tableswitch { default, low, high, offsets } => {
                switch(default, (low..=high).zip(offsets).collect())
            }
            Getfield(index) => Step::GetField(self.member(index)),
            Putfield(index) => Step::PutField(self.member(index)),
            Getstatic(index) => Step::GetStatic(self.member(index)),
            Putstatic(index) => Step::PutStatic(self.member(index)),
            Invokevirtual(index) | Invokeinterface { index, .. } => {
                Step::Call(self.member(index), Invoke::Virtual)
            }
            Invokespecial(index) => Step::Call(self.member(index), Invoke::Special),
            Invokestatic(index) => Step::Call(self.member(index), Invoke::Static),
            Monitorenter => Step::MonitorEnter,
            Monitorexit => Step::MonitorExit,
            _ => Step::Other,
        }
    }
}
