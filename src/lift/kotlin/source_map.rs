//! Maps the made-up lines of inlined Kotlin code back to the source, by the class's source map (JSR 45).

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::lift::ir::Line;

/// For a class that has none, each line is itself.
#[derive(Default)]
pub struct SourceMap {
    /// kotlinc copies an inline function's anonymous class to each call, and leaves it the function's file name.
    pub file_of_caller: Option<String>,
    /// Of the ranges that have a line, the first counts.
    ranges: Vec<LineRange>,
}

#[derive(Clone)]
struct LineRange {
    in_class: Range<u32>,
    in_source: Line,
    /// How many lines of the class stand for one of the source.
    step: u32,
}

impl SourceMap {
    /// What cannot be read stays unmapped.
    pub fn parse(text: &str, class: &str) -> SourceMap {
        let (code, calls) = (Stratum::read(text, "*S Kotlin"), Stratum::read(text, "*S KotlinDebug"));
        let Some(recorded) = code.files.first() else { return SourceMap::default() };
        let (package, outermost) = split_class(class, '.');
        let own = || code.files.iter().filter(|file| file.outermost == outermost);
        // Shading moves a class to another package and leaves its map as it is.
        let home = own().find(|file| file.package.split('/').eq(package.split('.'))).or(own().next());
        let home = home.unwrap_or(recorded);
        // Older compilers give a call as several lines.
        let calls = calls.ranges_of(home).map(|range| LineRange { step: u32::MAX, ..range });
        SourceMap {
            file_of_caller: (home.name != recorded.name).then(|| home.name.to_owned()),
            ranges: calls.chain(code.ranges_of(home)).collect(),
        }
    }

    /// A line of another file becomes the one before it, or else the first that is known.
    pub fn restore(&self, lines: &mut [(u16, Line)]) {
        let Some(any) = self.ranges.first() else { return };
        let mut last = lines.iter().find_map(|&(_, line)| self.original(line)).unwrap_or(any.in_source);
        for (_, line) in lines {
            last = self.original(*line).unwrap_or(last);
            *line = last;
        }
    }

    fn original(&self, line: Line) -> Option<Line> {
        let range = self.ranges.iter().find(|range| range.in_class.contains(&line.into()))?;
        let further = (u32::from(line) - range.in_class.start) / range.step;
        range.in_source.checked_add(further.try_into().ok()?)
    }
}

/// The package and the outermost class.
fn split_class(class: &str, separator: char) -> (&str, &str) {
    let (package, simple) = class.rsplit_once(separator).unwrap_or(("", class));
    (package, simple.split('$').next().unwrap_or(simple))
}

struct File<'t> {
    number: &'t str,
    name: &'t str,
    /// With slashes.
    package: &'t str,
    outermost: &'t str,
}

struct Stratum<'t> {
    files: Vec<File<'t>>,
    /// Each with the number of its file.
    ranges: Vec<(&'t str, LineRange)>,
}

impl<'t> Stratum<'t> {
    fn read(text: &'t str, heading: &str) -> Stratum<'t> {
        let stratum = text.lines().skip_while(|&line| line != heading).skip(1);
        let section = |heading| {
            let lines = stratum.clone().skip_while(move |&line| line != heading).skip(1);
            lines.take_while(|line| !line.starts_with('*'))
        };
        let file = |(header, class): (&'t str, &'t str)| {
            let (number, name) = header.strip_prefix("+ ")?.split_once(' ')?;
            let (package, outermost) = split_class(class, '/');
            Some(File { number, name, package, outermost })
        };
        Stratum {
            files: section("*F").zip(section("*F").skip(1)).filter_map(file).collect(),
            ranges: section("*L").filter_map(read_range).collect(),
        }
    }

    /// A file has a number for each of its classes.
    fn ranges_of(&self, home: &File<'_>) -> impl Iterator<Item = LineRange> {
        let same = self.files.iter().filter(|file| (file.package, file.name) == (home.package, home.name));
        let numbers: FxHashSet<&str> = same.map(|file| file.number).collect();
        self.ranges.iter().filter(move |(file, _)| numbers.contains(file)).map(|(_, range)| range.clone())
    }
}

/// `in#file,count:out,step`, where the count and the step are optional.
fn read_range(text: &str) -> Option<(&str, LineRange)> {
    let (input, output) = text.split_once(':')?;
    let (input, count) = input.split_once(',').unwrap_or((input, "1"));
    let (in_source, file) = input.split_once('#')?;
    let (first, step) = output.split_once(',').unwrap_or((output, "1"));
    let (first, step): (u32, u32) = (first.parse().ok()?, step.parse().ok()?);
    let end = first.checked_add(count.parse::<u32>().ok()?.checked_mul(step)?)?;
    Some((file, LineRange { in_class: first..end, in_source: in_source.parse().ok()?, step }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn restored<const N: usize>(map: &SourceMap, lines: [Line; N]) -> [Line; N] {
        let mut table = lines.map(|line| (0, line));
        map.restore(&mut table);
        table.map(|(_, line)| line)
    }

    #[test]
    fn inlined_lines_map_to_the_call() {
        for call in ["9#1:21,3", "9#1,3:21"] {
            let text = format!(
                "SMAP\n*S Kotlin\n*F\n+ 1 A.kt\np/A\n+ 2 B.kt\np/B\n*L\n1#1,20:1\n7#2,4:21\n\
                 *S KotlinDebug\n*F\n+ 1 A.kt\np/A\n*L\n{call}\nx\n*E"
            );
            let map = SourceMap::parse(&text, "p.A");
            assert_eq!(map.file_of_caller, None);
            assert_eq!(restored(&map, [21, 23, 20, 24]), [9, 9, 20, 20]);
        }
    }

    #[test]
    fn a_copied_class_is_in_the_file_of_its_caller() {
        let text = "SMAP\n*S Kotlin\n*F\n+ 1 Timer.kt\nq/TimersKt$task$1\n+ 2 My Jobs.kt\np/A\n\
                    *L\n1#1,149:1\n10#2,2:150\n*E";
        for class in ["p.A$start$$inlined$task$1", "shaded.p.A$start$$inlined$task$1"] {
            let map = SourceMap::parse(text, class);
            assert_eq!(map.file_of_caller.as_deref(), Some("My Jobs.kt"));
            assert_eq!(restored(&map, [147, 150, 151, 148]), [10, 10, 11, 11]);
            assert_eq!(restored(&map, [146]), [10]);
        }
    }

    #[test]
    fn a_file_of_the_same_name_in_another_package_is_another_file() {
        let text = "SMAP\n*S Kotlin\n*F\n+ 1 Util.kt\nq/UtilKt$task$1\n+ 2 Util.kt\np/UtilKt\n\
                    *L\n1#1,49:1\n10#2:50\n*E";
        let map = SourceMap::parse(text, "p.UtilKt$start$$inlined$task$1");
        assert_eq!(restored(&map, [47, 50]), [10, 10]);
    }

    #[test]
    fn the_map_of_another_language_changes_nothing() {
        let map = SourceMap::parse("SMAP\n*S JSP\n*F\n+ 0 a.jsp\na.jsp\n*L\n1#0,5:70\n*E", "a_jsp");
        assert_eq!(restored(&map, [3, 71]), [3, 71]);
    }
}
