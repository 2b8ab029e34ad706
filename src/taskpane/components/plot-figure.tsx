import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { plot, type PlotOptions } from "@observablehq/plot";
import { type ReactNode, useEffect, useRef, useState } from "react";

const useStyles = makeStyles({
  figure: { margin: 0, minWidth: 0 },
  drawing: {
    color: tokens.colorNeutralForeground2,
    "& svg": { display: "block", "--plot-background": tokens.colorNeutralBackground1 },
    "& figure": { margin: 0 },
  },
  legend: { display: "flex", flexWrap: "wrap", gap: "2px 12px", marginTop: "4px", fontSize: tokens.fontSizeBase200 },
  swatch: { display: "inline-block", width: "12px", height: "3px", marginRight: "5px", verticalAlign: "middle" },
  dot: { width: "6px", height: "6px", borderRadius: "50%" },
});

interface Props {
  /** What the plot shows, for those who cannot see it. */
  readonly label: string;
  /** Memoise these: the plot is drawn again whenever they change. */
  readonly options: PlotOptions;
  /** By default it grows with the width. */
  readonly height?: number;
  readonly legend?: readonly { readonly name: string; readonly color: string; readonly isDots?: boolean }[];
}

/** An Observable Plot in the pane's theme, as wide as its container. */
export function PlotFigure({ label, options, height, legend }: Props): ReactNode {
  const styles = useStyles();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const drawnHeight = height ?? Math.round(Math.min(Math.max(0.62 * width, 220), 320));

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      // A hidden tab has no width, and its plots can stay as they are.
      if (contentRect.width > 0) setWidth(Math.floor(contentRect.width));
    });
    observer.observe(frame.current as HTMLDivElement);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    const style = { fontFamily: "inherit", fontSize: "11px", overflow: "visible" };
    const drawing = plot({ width, height: drawnHeight, marginTop: 24, marginBottom: 36, style, ...options });
    drawing.setAttribute("aria-hidden", "true");
    frame.current?.replaceChildren(drawing);
  }, [options, width, drawnHeight]);

  return (
    <figure className={styles.figure}>
      <div ref={frame} role="img" aria-label={label} className={styles.drawing} style={{ minHeight: drawnHeight }} />
      {legend && (
        <figcaption className={styles.legend}>
          {legend.map(({ name, color, isDots }) => (
            <span key={name}>
              <span className={mergeClasses(styles.swatch, isDots && styles.dot)} style={{ backgroundColor: color }} />
              {name}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  );
}
