import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../../core/wording";
import { describeExercise, withShortExpiries } from "../../../calibration/chain/chain";
import { formatCashDividends } from "../../../market/cash-dividends";
import { DataTable } from "../../components/data-table";
import { FieldGrid, Hint, Row } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { SettledNumberField, SettledTextField } from "../../components/settled-fields";
import { formatNumber } from "../../format";
import { type CarryCorrection, carryKey, type Corrections, dateName, type Day, expiryName } from "./types";
import { EXAMPLES, FORWARD_SOURCES, MARKET_PARAMETERS, SETTING_LABELS } from "../../labels";

interface Props {
  /** Missing while the quotes cannot be read, which one of these fields may be the cause of. */
  readonly day: Day | undefined;
  readonly corrections: Corrections;
  readonly onCorrect: (changes: Corrections) => void;
}

/** The date, the spot, the exercise style, the dividends and each expiry's forward. An empty field shows, in grey, the value that is in use. */
export function Forwards({ day, corrections, onCorrect }: Props): ReactNode {
  const { carry = {} } = corrections;
  const chain = day?.chain;
  const expiries = chain ? withShortExpiries(chain).expiries : [];
  const rows = (day?.terms ?? [])
    .map((term) => ({
      name: expiryName(term),
      key: carryKey(chain?.date ?? null, term.years),
      expiry: expiries.find(({ years }) => years === term.years),
    }))
    .filter(({ key, expiry }) => expiry || key in carry);

  const field = (figure: keyof CarryCorrection, { name, key, expiry }: (typeof rows)[number]): ReactNode => (
    <SettledNumberField
      compact
      label={`${figure === "forward" ? "Forward" : "Discount factor"} for ${name}`}
      placeholder={expiry && (figure === "forward" ? formatNumber(expiry.forward, 6) : expiry.discount.toFixed(5))}
      value={carry[key]?.[figure]}
      onChange={(value) => onCorrect({ carry: { ...carry, [key]: { ...carry[key], [figure]: value } } })}
    />
  );

  return (
    <>
      <FieldGrid>
        <SettledTextField
          label={SETTING_LABELS.date}
          placeholder={(chain && dateName(chain)) ?? EXAMPLES.date}
          value={corrections.date}
          onChange={(date) => onCorrect({ date })}
        />
        {corrections.expiry !== undefined || day?.terms.length === 1 ? (
          <SettledTextField
            label={SETTING_LABELS.expiry}
            placeholder={day && expiryName(day.terms[0])}
            value={corrections.expiry}
            onChange={(expiry) => onCorrect({ expiry })}
          />
        ) : null}
        {(["spot", "rate", "dividend"] as const).map((name) => (
          <SettledNumberField
            key={name}
            label={SETTING_LABELS[name]}
            parameter={MARKET_PARAMETERS[name]}
            placeholder={name === "spot" ? chain && formatNumber(chain.spot, 6) : "Auto"}
            value={corrections[name]}
            onChange={(value) => onCorrect({ [name]: value })}
          />
        ))}
        <SelectField
          label={SETTING_LABELS.exercise}
          value={corrections.exercise ?? ""}
          options={[
            ["", "Auto"],
            ["european", "European"],
            ["american", "American"],
          ]}
          hint={chain && describeExercise(chain)}
          onChange={(exercise) => onCorrect({ exercise: exercise || undefined })}
        />
      </FieldGrid>
      <SettledTextField
        label={SETTING_LABELS.cashDividends}
        placeholder={(chain && formatCashDividends(chain.curves.cashDividends, chain)) || "Auto"}
        value={corrections.cashDividends}
        onChange={(cashDividends) => onCorrect({ cashDividends })}
      />
      <Hint>
        Write cash dividends as 2025-03-21=1.60, 6m=1.70, or none. Your rate counts unless the quotes contradict it, and
        your yield where they give no forward. To overrule a forward, type it below.
      </Hint>
      {rows.length > 0 && (
        <DataTable
          label="Forwards"
          items={rows}
          columns={[
            {
              header: "Expiry",
              isText: true,
              cell: ({ name, expiry }) => (
                <div style={{ minWidth: 68 }}>
                  {name}
                  <br />
                  <Hint>{counted(expiry?.quotes.length ?? 0, "quote")}</Hint>
                </div>
              ),
            },
            { header: "Forward", isText: true, cell: (row) => field("forward", row) },
            { header: "Discount", isText: true, cell: (row) => field("discount", row) },
            { header: "From", isText: true, cell: ({ expiry }) => expiry && FORWARD_SOURCES[expiry.source] },
          ]}
        />
      )}
      {!day && corrections.carry && (
        <Row>
          <Button onClick={() => onCorrect({ carry: undefined })}>Reset the forwards</Button>
        </Row>
      )}
    </>
  );
}
