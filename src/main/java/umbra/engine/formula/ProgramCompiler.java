package umbra.engine.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import umbra.engine.formula.Program.Instruction;

/** Turns a graph into a {@link Program}: it computes equal terms once, drops unused ones, and reuses registers. */
final class ProgramCompiler {

    /** Its operands are the numbers of earlier terms. */
    private record Term(Op op, float k, float m, List<Integer> operands) {}

    private final int variables;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> visited = new IdentityHashMap<>();

    ProgramCompiler(int variables) {
        this.variables = variables;
    }

    /** @param next each variable's value after the step */
    Program compile(List<Expr> next, int running) {
        Map<Integer, Integer> results = new LinkedHashMap<>();
        for (int variable = 0; variable < variables; variable++) {
            Expr value = next.get(variable);
            if (value.op != Op.VARIABLE) {
                results.put(variable, number(value));
            } else if (value.index() != variable) {
                // A copy, since the other variable may be overwritten first.
                results.put(variable, number(new Term(Op.SCALE, 1, 0, List.of(number(value)))));
            }
        }
        fuseProducts(uses(results));
        return allocate(results, running);
    }

    private int number(Expr value) {
        Integer known = visited.get(value);
        if (known != null) {
            return known;
        }
        List<Integer> operands = new ArrayList<>();
        for (Expr operand : value.operands) {
            operands.add(number(operand));
        }
        int number = number(new Term(value.op, (float) value.k, (float) value.m, operands));
        visited.put(value, number);
        return number;
    }

    private int number(Term term) {
        return numbers.computeIfAbsent(term, added -> {
            terms.add(added);
            return terms.size() - 1;
        });
    }

    private int[] uses(Map<Integer, Integer> results) {
        int[] uses = new int[terms.size()];
        results.values().forEach(result -> uses[result]++);
        for (int number = terms.size() - 1; number >= 0; number--) {
            if (uses[number] > 0) {
                terms.get(number).operands.forEach(operand -> uses[operand]++);
            }
        }
        return uses;
    }

    /** An instruction costs what it loads and stores, so a product that is only added to another joins that one. */
    private void fuseProducts(int[] uses) {
        for (int number = 0; number < terms.size(); number++) {
            Term outer = terms.get(number);
            if (outer.op != Op.PRODUCT_SUM || uses[outer.operands.get(2)] > 1) {
                continue;
            }
            Term inner = terms.get(outer.operands.get(2));
            if (inner.op == Op.PRODUCT_SUM || (inner.op == Op.PRODUCT && inner.m == 0)) {
                List<Integer> operands = new ArrayList<>(outer.operands.subList(0, 2));
                operands.addAll(inner.operands);
                Op fused = inner.op == Op.PRODUCT ? Op.TWO_PRODUCTS : Op.TWO_PRODUCTS_SUM;
                terms.set(number, new Term(fused, outer.k, inner.k, operands));
            }
        }
    }

    /** The register that was freed last is taken first, since it is still in the cache. */
    private Program allocate(Map<Integer, Integer> results, int running) {
        int[] uses = uses(results);

        List<Instruction> constants = new ArrayList<>();
        List<Instruction> instructions = new ArrayList<>();
        Deque<Integer> free = new ArrayDeque<>();
        int[] registerOf = new int[terms.size()];
        int registers = variables;
        for (int number = 0; number < terms.size(); number++) {
            if (uses[number] == 0) {
                continue;
            }
            Term term = terms.get(number);
            int[] from = new int[5];
            for (int i = 0; i < term.operands.size(); i++) {
                int operand = term.operands.get(i);
                from[i] = registerOf[operand];
                if (--uses[operand] == 0 && !terms.get(operand).operands.isEmpty()) {
                    free.push(from[i]);
                }
            }
            if (term.op == Op.VARIABLE) {
                registerOf[number] = (int) term.k;
                continue;
            }
            boolean constant = term.op == Op.CONSTANT;
            registerOf[number] = constant || free.isEmpty() ? registers++ : free.pop();
            (constant ? constants : instructions)
                    .add(new Instruction(
                            term.op, registerOf[number], from[0], from[1], from[2], from[3], from[4], term.k, term.m));
        }
        results.forEach((variable, result) ->
                instructions.add(new Instruction(Op.SCALE, variable, registerOf[result], 0, 0, 0, 0, 1, 0)));
        return new Program(variables, running, registers, List.copyOf(constants), List.copyOf(instructions));
    }
}
