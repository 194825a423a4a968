//! Puts many mutants into one source file, each behind a switch.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter::Peekable;
use std::ops::Range;

use crate::list::Mutant;

/// A mutant's position in the list of those that are tried.
pub type Number = u16;

#[derive(Default)]
pub struct Woven {
    pub text: String,
    /// Where each mutant's own code stands.
    arms: Vec<(Range<usize>, Number)>,
    /// Inner ones come first.
    switches: Vec<(Range<usize>, Vec<Number>)>,
}

type Host<'a> = ((usize, Reverse<usize>), Vec<(Number, &'a Mutant)>);

impl Woven {
    pub fn new<'a>(text: &str, mutants: impl Iterator<Item = (Number, &'a Mutant)>) -> Self {
        let mut hosts = BTreeMap::<_, Vec<_>>::new();
        for it @ (_, Mutant { host, .. }) in mutants {
            hosts.entry((host.start, Reverse(host.end))).or_default().push(it);
        }
        let mut woven = Self::default();
        woven.copy(text, 0..text.len(), &mut hosts.into_iter().peekable());
        woven
    }

    fn copy<'a>(
        &mut self,
        text: &str,
        mut part: Range<usize>,
        hosts: &mut Peekable<impl Iterator<Item = Host<'a>>>,
    ) {
        while let Some(((start, Reverse(end)), mutants)) = hosts.next_if(|it| it.0.0 < part.end) {
            self.text += &text[part.start..start];
            let (opening, numbers) =
                (self.text.len(), Vec::from_iter(mutants.iter().map(|it| it.0)));
            // The original comes first, so that the compiler blames a mutant for another type.
            self.text += &format!("match crate::switch::pick(&{numbers:?}) {{ None => {{ ");
            self.copy(text, start..end, hosts);
            self.text += " }";
            for (number, mutant) in mutants {
                let arm = self.text.len();
                self.text +=
                    &format!(" Some({number}) => {{ {} }}", mutant.applied_to(text, start..end));
                self.arms.push((arm..self.text.len(), number));
            }
            self.text += " _ => unreachable!() }";
            self.switches.push((opening..self.text.len(), numbers));
            part.start = end;
        }
        self.text += &text[part];
    }

    pub fn mutant_at(&self, offset: usize) -> Option<Number> {
        self.arms.iter().find(|(arm, _)| arm.contains(&offset)).map(|it| it.1)
    }

    /// The mutants of the innermost switch.
    pub fn switch_at(&self, offset: usize) -> Option<&[Number]> {
        self.switches.iter().find(|(switch, _)| switch.contains(&offset)).map(|it| &it.1[..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn switches_nest_in_the_original_alone() {
        let text = "fn f() -> bool { a < b }";
        let mutant = |span, replacement: &str, host| Mutant {
            name: String::new(),
            file: Default::default(),
            span,
            replacement: replacement.into(),
            host,
        };
        let mutants = [mutant(19..20, ">", 17..22), mutant(15..24, "true", 15..24)];
        let woven = Woven::new(text, (0..).zip(&mutants));
        let at = |part| woven.text.find(part).unwrap();
        assert_eq!(woven.text.matches("pick").count(), 2);
        assert_eq!(woven.mutant_at(at("a  >  b")), Some(0));
        assert_eq!(woven.mutant_at(at("true")), Some(1));
        assert_eq!(woven.mutant_at(at("a < b")), None);
        assert_eq!(woven.switch_at(at("a < b")), Some(&[0][..]));
    }
}
