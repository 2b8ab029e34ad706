import { FluentProvider, Link, makeStyles, Spinner, Tab, TabList, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { CalibrateTab } from "./calibrate/calibrate-tab";
import { ErrorBoundary } from "./components/error-boundary";
import { SharedFitContext, useSharedFitState } from "./fit/shared-fit";
import type { PriceSetup } from "./price-setup";
import { DARK_THEME, LIGHT_THEME, useIsDark } from "./theme";

const PricePage = lazy(async () => ({ default: (await import("./fit/price-page")).PricePage }));
const RiskTab = lazy(async () => ({ default: (await import("./risk/risk-tab")).RiskTab }));
const ReferenceTab = lazy(async () => ({ default: (await import("./reference/reference-tab")).ReferenceTab }));

const TABS = ["Calibrate", "Price", "Risk", "Formulas"] as const;
type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  page: { minHeight: "100vh" },
  header: {
    position: "sticky",
    top: 0,
    zIndex: 10,
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  column: { boxSizing: "border-box", maxWidth: "1600px", margin: "0 auto" },
  bar: { display: "flex", alignItems: "center", justifyContent: "space-between", padding: "0 12px 0 4px" },
  // Four tabs and the link must fit a pane of 320 pixels.
  tab: {
    "@media (max-width: 379px)": {
      paddingLeft: "5px",
      paddingRight: "5px",
      "&::before, &::after": { left: "7px", right: "7px" },
    },
  },
  name: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  panel: { padding: "16px 16px 32px" },
});

export function Shell(): ReactNode {
  const styles = useStyles();
  const isDark = useIsDark();
  const [tab, setTab] = useState<TabName>("Calibrate");
  // A tab stays mounted once opened, so that leaving it loses nothing and stops no fit.
  const [opened, setOpened] = useState<readonly TabName[]>([tab]);
  const [setup, setSetup] = useState<PriceSetup>();
  const sharing = useSharedFitState();
  const [pricesFit, setPricesFit] = useState(false);

  useEffect(() => {
    document.documentElement.style.colorScheme = isDark ? "dark" : "light";
  }, [isDark]);

  function open(name: TabName): void {
    setTab(name);
    if (!opened.includes(name)) setOpened([...opened, name]);
    document.getElementById(`tab-${name}`)?.focus();
    window.scrollTo(0, 0);
  }

  function price(next: PriceSetup): void {
    setSetup(next);
    setPricesFit(false);
    open("Price");
  }

  function openWithFit(name: TabName): void {
    if (name === "Price") setPricesFit(true);
    open(name);
  }

  function step({ key }: KeyboardEvent): void {
    const place = TABS.indexOf(tab);
    const next = { ArrowLeft: place - 1, ArrowRight: (place + 1) % TABS.length, Home: 0, End: -1 }[key];
    if (next !== undefined) open(TABS.at(next) ?? tab);
  }

  const views: Record<TabName, ReactNode> = {
    Calibrate: <CalibrateTab onPrice={price} />,
    Price: <PricePage setup={setup} pricesFit={pricesFit} onPricesFit={setPricesFit} />,
    Risk: <RiskTab />,
    Formulas: <ReferenceTab />,
  };

  return (
    <FluentProvider theme={isDark ? DARK_THEME : LIGHT_THEME}>
      <div className={styles.page}>
        <header className={styles.header}>
          <h1 className={styles.name}>fracxl</h1>
          <div className={`${styles.column} ${styles.bar}`}>
            {/* Fluent's own arrow keys add focusable elements that are hidden from screen readers. */}
            <TabList
              data-tabster={undefined}
              onKeyDown={step}
              selectedValue={tab}
              onTabSelect={(_, { value }) => open(value as TabName)}
            >
              {TABS.map((name) => (
                <Tab key={name} className={styles.tab} value={name} id={`tab-${name}`} tabIndex={name === tab ? 0 : -1}>
                  {name}
                </Tab>
              ))}
            </TabList>
            <Link href="help/index.html" target="_blank">
              Help
            </Link>
          </div>
        </header>
        <main className={styles.column}>
          <SharedFitContext value={{ ...sharing, openWithFit }}>
            {opened.map((name) => (
              <div key={name} role="tabpanel" aria-labelledby={`tab-${name}`} hidden={name !== tab}>
                <div className={styles.panel}>
                  <ErrorBoundary>
                    <Suspense fallback={<Spinner label="Loading…" size="small" delay={200} />}>{views[name]}</Suspense>
                  </ErrorBoundary>
                </div>
              </div>
            ))}
          </SharedFitContext>
        </main>
      </div>
    </FluentProvider>
  );
}
