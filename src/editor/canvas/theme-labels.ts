import { pick, pickString } from '../../compiler/json';

/** A design is the same in every language, so Admin\Canvas gives the translations of its labels apart. */
export function themeLabel( theme: string, label: string ): string {
	return pickString( pick( window, 'broadsheetThemeLabels' ), theme, label ) ?? label;
}
