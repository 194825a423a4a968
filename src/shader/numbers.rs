//! Integers that size an array or pick an element, which specialization may decide.

use spirv::Op;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Number {
    Literal(u32),
    /// The place of its formula.
    Specialized(u32),
    Unknown,
}

/// Each refers only to those before it.
#[derive(Clone, Copy)]
pub enum Formula {
    Constant { id: Option<u32>, default: u32 },
    Binary(Op, Number, Number),
}

/// The value of each formula.
pub struct Values(Vec<Option<u32>>);

impl Values {
    pub fn of(formulas: &[Formula], given: impl Fn(u32) -> Option<u32>) -> Self {
        let mut values = Self(Vec::with_capacity(formulas.len()));
        for formula in formulas {
            let value = match *formula {
                Formula::Constant { id, default } => Some(id.and_then(&given).unwrap_or(default)),
                Formula::Binary(op, left, right) => {
                    values.get(left).zip(values.get(right)).and_then(|it| apply(op, it))
                }
            };
            values.0.push(value);
        }
        values
    }

    pub fn get(&self, number: Number) -> Option<u32> {
        match number {
            Number::Literal(value) => Some(value),
            Number::Specialized(place) => *self.0.get(place as usize)?,
            Number::Unknown => None,
        }
    }
}

fn apply(op: Op, (left, right): (u32, u32)) -> Option<u32> {
    match op {
        Op::IAdd => Some(left.wrapping_add(right)),
        Op::ISub => Some(left.wrapping_sub(right)),
        Op::IMul => Some(left.wrapping_mul(right)),
        Op::UDiv => left.checked_div(right),
        Op::UMod => left.checked_rem(right),
        Op::SDiv => left.cast_signed().checked_div(right.cast_signed()).map(i32::cast_unsigned),
        Op::ShiftLeftLogical => left.checked_shl(right),
        Op::ShiftRightLogical => left.checked_shr(right),
        Op::BitwiseAnd => Some(left & right),
        Op::BitwiseOr => Some(left | right),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_operation_has_its_value_unless_that_is_undefined() {
        for (op, operands, value) in [
            (Op::IAdd, (u32::MAX, 3), Some(2)),
            (Op::ISub, (14, 3), Some(11)),
            (Op::IMul, (14, 3), Some(42)),
            (Op::UDiv, (14, 3), Some(4)),
            (Op::UDiv, (14, 0), None),
            (Op::UMod, (14, 3), Some(2)),
            (Op::SDiv, ((-14i32).cast_unsigned(), (-3i32).cast_unsigned()), Some(4)),
            (Op::ShiftLeftLogical, (14, 3), Some(112)),
            (Op::ShiftRightLogical, (14, 3), Some(1)),
            (Op::ShiftRightLogical, (14, 32), None),
            (Op::BitwiseAnd, (14, 3), Some(2)),
            (Op::BitwiseOr, (14, 3), Some(15)),
            (Op::FAdd, (14, 3), None),
        ] {
            let formulas = [
                Formula::Constant { id: Some(7), default: 0 },
                Formula::Binary(op, Number::Specialized(0), Number::Literal(operands.1)),
            ];
            let values = Values::of(&formulas, |id| (id == 7).then_some(operands.0));
            assert_eq!(values.get(Number::Specialized(1)), value, "{op:?}");
        }
    }
}
