//! Finds the expression that a switch must replace, so that a mutant parses as it would alone.

use std::ops::Range;

use syn::Expr;
use syn::spanned::Spanned;
use syn::visit::{Visit, visit_expr};

struct Search<'a> {
    span: &'a Range<usize>,
    /// The expressions around it, from the outermost on.
    around: Vec<&'a Expr>,
}

impl<'a> Visit<'a> for Search<'a> {
    fn visit_expr(&mut self, expression: &'a Expr) {
        let own = expression.span().byte_range();
        if own.start <= self.span.start && self.span.end <= own.end {
            self.around.push(expression);
            visit_expr(self, expression);
        }
    }
}

fn has_let(expression: &Expr) -> bool {
    match expression {
        Expr::Binary(it) => has_let(&it.left) || has_let(&it.right),
        other => matches!(other, Expr::Let(_)),
    }
}

/// A new operator may bind differently, so this takes in all operators up to a bracket.
pub fn host_of(span: &Range<usize>, file: &syn::File) -> Option<Range<usize>> {
    let mut search = Search { span, around: Vec::new() };
    search.visit_file(file);
    let mut outward = search.around.into_iter().rev();
    let innermost = outward.next()?;
    let is_operation = |it: &&Expr| matches!(it, Expr::Binary(_) | Expr::Unary(_)) && !has_let(it);
    Some(outward.take_while(is_operation).last().unwrap_or(innermost).span().byte_range())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_ends_at_a_bracket_or_a_let() {
        for (body, operator, host) in [
            ("call(a && b < c && d)", "<", "a && b < c && d"),
            ("a && (b | c) == d", "|", "b | c"),
            ("if a < b && let Some(c) = d {}", "<", "a < b"),
        ] {
            let text = format!("fn f() {{ {body} }}");
            let at = text.find(operator).unwrap();
            let found = host_of(&(at..at + 1), &syn::parse_file(&text).unwrap()).unwrap();
            assert_eq!(&text[found], host);
        }
    }
}
