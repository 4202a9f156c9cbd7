import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LocaleProvider } from "./_components/locale";
import { Header } from "./_components/shell/header";
import { shellTexts } from "./_components/shell/texts";
import { api, currentPath, getDisplay } from "./_lib/api";
import "./_styles/index.css";

export async function generateMetadata(): Promise<Metadata> {
  const { tagline } = shellTexts[(await getDisplay()).locale];
  return { title: { default: `Fuso · ${tagline}`, template: "%s · Fuso" }, description: tagline };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const display = await getDisplay();
  // The benchmark's floor must not include the frame, whose cost belongs to the pages that it is compared with.
  if ((await currentPath()) === "/ping") {
    return (
      <html lang={display.locale}>
        <body>{children}</body>
      </html>
    );
  }
  const t = shellTexts[display.locale];
  const { account, seller } = await api();
  const [me, brand] = await Promise.all([account.me(), seller.brand()]);
  return (
    <html lang={display.locale}>
      <body>
        <LocaleProvider locale={display.locale}>
          <a href="#content" className="skip-link">
            {t.skip}
          </a>
          <Header me={me && { name: me.name, role: me.role }} brand={brand} display={display} />
          <main id="content" className="page-width stack grow gap-5 py-6">
            {children}
          </main>
          <footer className="page-width help py-5">{t.credit}</footer>
        </LocaleProvider>
      </body>
    </html>
  );
}
