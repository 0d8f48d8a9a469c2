import type { PropsWithChildren } from 'react';

/** Unlike an inert element, a disabled one can still be read out. */
export function Editable( { when, children }: PropsWithChildren< { when: boolean } > ) {
	return when ? (
		children
	) : (
		<fieldset disabled className="broadsheet-read-only">
			{ children }
		</fieldset>
	);
}
