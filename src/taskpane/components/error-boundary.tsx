import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../format";
import { Notice } from "./notice";

interface State {
  readonly failure?: string;
}

/** Keeps a fault in one view from blanking the pane. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <Notice intent="error" title="This view could not be shown." actions={retry}>
        Your workbook and its formulas are not affected. {this.state.failure}
      </Notice>
    );
  }
}
