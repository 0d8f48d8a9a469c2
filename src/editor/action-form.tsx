import { Button, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { PropsWithChildren } from 'react';
import { useAction } from './use-action';

interface Props {
	label: string;
	cancelLabel?: string;
	isDestructive?: boolean;
	onSubmit: () => Promise< unknown >;
	onCancel?: () => void;
}

export function ErrorNotice( { error }: { error?: string } ) {
	return (
		error && (
			<Notice status="error" isDismissible={ false }>
				{ error }
			</Notice>
		)
	);
}

/** A form whose button is busy while it is sent. After a failure it says why, and keeps what was typed. */
export function ActionForm( {
	label,
	cancelLabel,
	isDestructive,
	onSubmit,
	onCancel,
	children,
}: PropsWithChildren< Props > ) {
	const { isBusy, error, run } = useAction();
	return (
		<form
			className="broadsheet-fields"
			onSubmit={ ( event ) => {
				event.preventDefault();
				run( onSubmit );
			} }
		>
			{ children }
			<ErrorNotice error={ error } />
			<div className="broadsheet-actions is-at-end">
				{ onCancel && (
					<Button __next40pxDefaultSize variant="tertiary" onClick={ onCancel }>
						{ cancelLabel ?? __( 'Cancel', 'broadsheet' ) }
					</Button>
				) }
				<Button
					__next40pxDefaultSize
					variant="primary"
					type="submit"
					{ ...{ isBusy, isDestructive } }
					aria-disabled={ isBusy }
				>
					{ label }
				</Button>
			</div>
		</form>
	);
}
