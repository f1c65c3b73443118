import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import type { Text } from "../api/model";

export type Language = keyof Text;

/** Picks the reader's language, from a text of the server or from a pair written in place. */
export interface Translate {
  (text: Text): string;
  (zh: string, en: string): string;
}

const STORED = "groundwork.language";

export function storedLanguage(): Language {
  return localStorage.getItem(STORED) === "en" ? "en" : "zh";
}

function translator(language: Language): Translate {
  return (text: Text | string, en: string = "") => (typeof text === "string" ? { zh: text, en } : text)[language];
}

const LanguageContext = createContext({
  language: "zh" as Language,
  choose: (_: Language) => {},
  t: translator("zh"),
});

export function LanguageProvider({ children }: { children: ReactNode }) {
  const [language, setLanguage] = useState(storedLanguage);
  useEffect(() => {
    document.documentElement.lang = language === "zh" ? "zh-CN" : "en";
  }, [language]);
  const value = useMemo(() => {
    const choose = (chosen: Language) => {
      localStorage.setItem(STORED, chosen);
      setLanguage(chosen);
    };
    return { language, choose, t: translator(language) };
  }, [language]);
  return <LanguageContext value={value}>{children}</LanguageContext>;
}

export function useLanguage() {
  return useContext(LanguageContext);
}

export function useText(): Translate {
  return useLanguage().t;
}
