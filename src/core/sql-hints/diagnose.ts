import { duplicateKey, foreignKeyViolation, nullViolation } from "./diagnoses/constraints.ts";
import { insideFunction } from "./diagnoses/functions.ts";
import { foreignKeyTarget, foreignKeyTypes, secondPrimaryKey } from "./diagnoses/keys.ts";
import { createdLater, dependedOn, droppedEarlier } from "./diagnoses/order.ts";
import { plainRefusal } from "./diagnoses/plain.ts";
import { ambiguousColumn, missingFromEntry, ungroupedColumn } from "./diagnoses/queries.ts";
import { knownSlip, reservedInUse, typeBeforeName, unquotedDefault } from "./diagnoses/slips.ts";
import { malformedName, unbalancedParentheses, unclosedQuote } from "./diagnoses/syntax.ts";
import { unknownColumn } from "./diagnoses/unknown-column.ts";
import { nothingToDrop, unknownFunction, unknownTable, unknownType } from "./diagnoses/unknown.ts";
import { valueCount, wrongType } from "./diagnoses/values.ts";
import type { Diagnosis } from "./finding.ts";
import { innermost } from "./innermost.ts";

/** By SQLSTATE. The first that has something to say is used. */
const DIAGNOSES: Record<string, Diagnosis[]> = {
  "0A000": [unquotedDefault],
  "23502": [nullViolation],
  "23503": [foreignKeyViolation],
  "23505": [duplicateKey],
  "2BP01": [dependedOn],
  "3F000": [knownSlip],
  "42601": [
    unclosedQuote,
    knownSlip,
    malformedName,
    unbalancedParentheses,
    typeBeforeName,
    reservedInUse,
  ],
  "42702": [ambiguousColumn],
  "42703": [unknownColumn],
  "42704": [foreignKeyTarget, createdLater, typeBeforeName, unknownType],
  "42803": [ungroupedColumn],
  "42804": [foreignKeyTypes, wrongType],
  "42830": [foreignKeyTarget],
  "42883": [unknownFunction],
  "42P01": [missingFromEntry, createdLater, droppedEarlier, unknownTable],
  "42P16": [secondPrimaryKey],
};

export const diagnose: Diagnosis = (outer) => {
  const situation = { ...outer, statement: innermost(outer) };
  for (const diagnosis of [
    insideFunction,
    valueCount,
    nothingToDrop,
    ...(DIAGNOSES[situation.failure.code] ?? []),
  ]) {
    const found = diagnosis(situation);
    if (found) return found;
  }
  return plainRefusal(situation);
};
