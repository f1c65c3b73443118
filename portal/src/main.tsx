import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App, SignInFailed } from "./app/App";
import { signIn } from "./session/session";
import "./app/styles.css";

const root = createRoot(document.getElementById("root") as HTMLElement);

signIn().then(
  () =>
    root.render(
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  () => root.render(<SignInFailed />),
);
