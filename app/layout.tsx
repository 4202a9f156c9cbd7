import type { Metadata } from "next";
import { headers } from "next/headers";
import type { CSSProperties, ReactNode } from "react";
import { paletteOf } from "@/lib/seller/accent";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import { LocaleProvider } from "./_components/locale";
import { Embedded } from "./_components/shell/embedded";
import { Footer } from "./_components/shell/footer";
import { Header } from "./_components/shell/header";
import { shellTexts } from "./_components/shell/texts";
import { api, currentPath, getBrand, getDisplay } from "./_lib/api";
import "./_styles/index.css";

/** The benchmark's floor must not include the frame, whose cost belongs to the pages that it is compared with. */
async function isBare(): Promise<boolean> {
  return (await currentPath()) === "/ping";
}

function accentStyle(color: string): CSSProperties | undefined {
  if (color === "") return undefined;
  const { accent, dark, soft } = paletteOf(color);
  return { "--color-accent": accent, "--color-accent-dark": dark, "--color-accent-soft": soft } as CSSProperties;
}

export async function generateMetadata(): Promise<Metadata> {
  const { tagline } = shellTexts[(await getDisplay()).locale];
  const { name, logoUrl } = (await isBare()) ? { ...DEFAULT_SELLER, logoUrl: null } : await getBrand();
  // Next puts a page's title in place of every %s.
  const template = `%s · ${name.replaceAll("%s", "% s")}`;
  return {
    title: { default: `${name} · ${tagline}`, template },
    description: tagline,
    ...(logoUrl && { icons: logoUrl }),
  };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const display = await getDisplay();
  if (await isBare()) {
    return (
      <html lang={display.locale}>
        <body>{children}</body>
      </html>
    );
  }
  const t = shellTexts[display.locale];
  const [me, brand] = await Promise.all([(await api()).account.me(), getBrand()]);
  const isFramed = (await headers()).get("sec-fetch-dest") === "iframe";
  return (
    <html lang={display.locale} style={accentStyle(brand.accentColor)}>
      <body>
        <LocaleProvider locale={display.locale}>
          <a href="#content" className="skip-link">
            {t.skip}
          </a>
          <Header me={me && { name: me.name, role: me.role }} brand={brand} display={display} />
          <main id="content" className="page-width stack grow gap-5 py-6">
            {children}
          </main>
          <Footer brand={brand} locale={display.locale} />
          <Embedded atFirst={isFramed} />
        </LocaleProvider>
      </body>
    </html>
  );
}
