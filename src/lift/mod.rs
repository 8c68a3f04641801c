//! Turns a class file into declarations and a small lock IR. It never looks at another class.

mod annotations;
mod bytes;
mod cfg;
mod class_file;
pub mod descriptor;
#[cfg(test)]
mod differential;
mod draft;
mod dynamic;
mod instruction;
pub mod ir;
pub mod kept;
mod kotlin;
mod lines;
pub mod module;
mod paths;
mod pool;
mod probes;
mod shape;
mod simulate;

use std::cell::Cell;
use std::panic::{UnwindSafe, catch_unwind};

use anyhow::{Context, Result, bail};

use bytes::{Bytes, word};
use cfg::{Cfg, Handler};
use class_file::{ClassFile, Code, Member};
use instruction::Instructions;
use ir::{Access, Body, Class, Extras, Field, Invoke, Method, OpKind, Value};
use kept::Kept;
use kotlin::SourceMap;
use lines::DebugInfo;
use pool::{Pool, Shape};
use simulate::MethodCode;

use crate::file_name::has_extension;
use crate::mapping::Mapping;
use crate::name::Name;

/// Any class-file version is tried. An error says what is wrong with the bytes.
/// The mapping is for annotations, of which too little is kept to restore them later.
pub fn lift(bytes: &[u8], mapping: Option<&Mapping>) -> Result<Box<Class>> {
    panic_as_error(|| lift_class(bytes, mapping).map(Box::new))
}

/// A panic on one class should cost that class and not the run.
fn panic_as_error<T>(work: impl FnOnce() -> Result<T> + UnwindSafe) -> Result<T> {
    catch_unwind(work).unwrap_or_else(|_| bail!("it hit a bug in impasse; please report it with the class"))
}

fn lift_class(bytes: &[u8], mapping: Option<&Mapping>) -> Result<Class> {
    thread_local! {
        static LIFTER: Cell<Option<Box<MethodLifter>>> = const { Cell::new(None) };
    }
    let file = ClassFile::read(bytes)?;
    let pool = &mut Pool::new(&file.constants, mapping);
    pool.expect_texts(file.member_texts());
    let mut class = Class {
        name: pool.class_name(file.this_class)?,
        access: Access::from_bits_retain(file.access),
        superclass: file.superclass.map(|class| pool.class_name(class)).transpose()?,
        interfaces: pool.class_list(file.interfaces)?,
        is_local: false,
        is_internal: false,
        module: None,
        source_file: None,
        annotations: Vec::new(),
        fields: Vec::with_capacity(file.fields.len()),
        methods: Vec::with_capacity(file.methods.len()),
        refs: ir::Refs::default(),
    };
    let mut lifter = LIFTER.take().unwrap_or_default();
    (lifter.class, lifter.source_map) = (class.name, SourceMap::default());
    let mut metadata = None;
    for (name, content) in file.attributes {
        match file.constants.raw_text(name)? {
            b"BootstrapMethods" => pool.read_bootstraps(content)?,
            b"SourceFile" => class.source_file = Some(pool.text(Bytes(content).u16()?)?),
            b"SourceDebugExtension" => {
                lifter.source_map = SourceMap::parse(&String::from_utf8_lossy(content), &class.name)
            }
            b"Module" => class.module = Some(Box::new(module::read(content, &file.constants)?)),
            b"InnerClasses" => read_nesting(content, file.this_class, &mut class)?,
            name => {
                annotations::read(name, content, pool, &mut class.annotations)?;
                if name == b"RuntimeVisibleAnnotations" {
                    metadata = annotations::kotlin_metadata(content, pool)?;
                }
            }
        }
    }
    class.source_file = lifter.source_map.file_of_caller.as_deref().map(Name::from).or(class.source_file);
    // A minifier may drop the annotation.
    let file_in_mapping = mapping.and_then(|it| it.source_file(&it.original_name(class.name)));
    lifter.is_kotlin = metadata.is_some() || file_in_mapping.is_some_and(|file| has_extension(file, "kt"));
    lifter.is_closure = metadata.is_some() && kotlin::is_closure(&class);
    for field in &file.fields {
        class.fields.push(lift_field(field, pool)?);
    }
    for method in &file.methods {
        class.methods.push(kept::keep(lifter.method(method, pool)?));
    }
    LIFTER.set(Some(lifter));
    class.refs = pool.refs.kept();
    metadata.inspect(|metadata| kotlin::adjust_declarations(&mut class, metadata));
    Ok(class)
}

fn read_nesting(table: &[u8], this_class: u16, class: &mut Class) -> Result<()> {
    for row in Bytes(table).rows::<8>()? {
        let [inner, outer, _name, flags] = [0, 1, 2, 3].map(|index| word(row, index));
        if inner == this_class {
            class.access = Access::from_bits_retain(flags);
            class.is_local = outer == 0;
        }
    }
    Ok(())
}

fn lift_field(field: &Member<'_>, pool: &mut Pool<'_>) -> Result<Field> {
    let mut annotations = Vec::new();
    for (name, content) in field.attributes {
        annotations::read(pool.constants.raw_text(name)?, content, pool, &mut annotations)?;
    }
    Ok(Field {
        name: pool.text(field.name)?,
        descriptor: pool.text(field.descriptor)?,
        access: Access::from_bits_retain(field.access),
        annotations: annotations.into(),
    })
}

/// ProGuard takes the flag off a bridge whose target it renames.
fn is_unmarked_bridge(method: &Method, pool: &Pool<'_>) -> bool {
    let body = &method.body;
    let is_made_up =
        method.access & (Access::SYNTHETIC | Access::STATIC | Access::PRIVATE) == Access::SYNTHETIC;
    let (true, [call, _return]) = (is_made_up, &body.ops[..]) else { return false };
    let OpKind::Call(target, Invoke::Virtual) = call.kind else { return false };
    let passed = body.operands(call).iter().map(|&operand| body.value(body.uncast(operand)));
    pool.refs.methods[usize::from(target)].name != method.name
        && passed.eq((0..=u8::MAX).map(Value::Param).take(method.parameter_count.into()))
}

/// Keeps its buffers from one method to the next.
#[derive(Default)]
struct MethodLifter {
    class: Name,
    is_kotlin: bool,
    is_closure: bool,
    source_map: SourceMap,
    instructions: Instructions,
    cfg: Cfg,
    debug: DebugInfo,
    buffers: simulate::Buffers,
}

impl MethodLifter {
    fn method(&mut self, raw: &Member<'_>, pool: &mut Pool<'_>) -> Result<Method> {
        let mut method = Method {
            name: pool.text(raw.name)?,
            descriptor: pool.text(raw.descriptor)?,
            access: Access::from_bits_retain(raw.access),
            parameter_count: 0,
            first_line: 0,
            extras: None,
            body: Body::default(),
        };
        method.access.set(Access::STATIC, method.is_static() || method.is_class_initialiser());
        let shape = pool.shape_of(raw.descriptor)?;
        method.parameter_count = shape.parameter_count + u16::from(!method.is_static());
        self.read_attributes(raw, &mut method, shape, pool)
            .with_context(|| format!("in method {}", method.name))?;
        if is_unmarked_bridge(&method, pool) {
            method.access |= Access::BRIDGE;
        }
        Ok(method)
    }

    fn read_attributes(
        &mut self,
        raw: &Member<'_>,
        method: &mut Method,
        shape: Shape,
        pool: &mut Pool<'_>,
    ) -> Result<()> {
        let mut annotations = Vec::new();
        let (mut throws, mut variables): (Kept<[_]>, Kept<[_]>) = Default::default();
        for (name, content) in raw.attributes {
            match pool.constants.raw_text(name)? {
                b"Code" => {
                    method.body = self.body(method, shape, &Code::read(content)?, pool)?;
                    method.first_line = self.debug.lines_from(0)(0);
                    variables = kept::keep_list(self.buffers.variables());
                }
                b"Exceptions" => throws = pool.class_list(Bytes(content).rows()?)?,
                b"Synthetic" => method.access |= Access::SYNTHETIC,
                name => annotations::read(name, content, pool, &mut annotations)?,
            }
        }
        if !(annotations.is_empty() && throws.is_empty() && variables.is_empty()) {
            method.extras = Some(kept::keep(Extras { throws, annotations: annotations.into(), variables }));
        }
        Ok(())
    }

    fn body(&mut self, method: &Method, shape: Shape, code: &Code<'_>, pool: &mut Pool<'_>) -> Result<Body> {
        match code.handlers {
            [] => self.instructions.decode_without_tables(code.bytes)?,
            _ => self.instructions.decode(code.bytes)?,
        }
        self.debug.clear();
        for (name, content) in code.attributes {
            match pool.constants.raw_text(name)? {
                b"LineNumberTable" => self.debug.add_lines(content, &self.source_map)?,
                b"LocalVariableTable" => self.debug.add_variables(content)?,
                _ => {}
            }
        }
        let handler = |row: &[u8; 8]| {
            let [start, end, target, caught] = [0, 1, 2, 3].map(|index| word(row, index));
            let caught = (caught != 0).then(|| pool.class_name(caught)).transpose()?;
            let caught = caught.filter(|&class| class != Name::THROWABLE);
            Ok(Handler { covers: start.into()..end.into(), target: target.into(), caught })
        };
        let handlers = code.handlers.iter().map(handler).collect::<Result<Vec<_>>>()?;
        probes::remove(&mut self.instructions, &handlers, |callee| Some(pool.original_member(callee)?.name));
        if self.is_kotlin {
            kotlin::rewrite(&mut self.instructions, self.class, method, pool);
            kotlin::take_shortcuts(&mut self.instructions);
        }
        if self.is_closure {
            kotlin::bind_receiver(&mut self.instructions, method, pool);
        }
        self.cfg.build(&self.instructions, &handlers)?;
        let code = MethodCode {
            class: self.class,
            shape,
            is_static: method.is_static(),
            local_count: code.local_count,
            stack_size: code.stack_size,
            instructions: &self.instructions.list,
            switches: &self.instructions.switches,
            cfg: &self.cfg,
            debug: &self.debug,
        };
        simulate::simulate(&code, pool, &mut self.buffers)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let error = panic_as_error::<()>(|| panic!("in the reader")).unwrap_err();
        assert!(error.to_string().contains("a bug in impasse"), "{error}");
    }
}
