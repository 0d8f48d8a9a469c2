import { Notice, Spinner } from '@wordpress/components';
import { useCallback, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { JsonObject } from '../../compiler/json';
import { FormFields } from '../forms/form-fields';
import { useForm } from '../forms/use-form';
import { Pane, type PaneActions } from './pane';
import { fetchForm, themeDraft, type Choice } from './requests';

export function ThemePane( { choice, title, ...actions }: PaneActions & { choice: Choice; title: string } ) {
	const [ options, setOptions ] = useState< JsonObject >( {} );
	const { sections, values, error, change } = useForm(
		useCallback( ( given ) => fetchForm( choice, given ), [ choice ] ),
		options,
		setOptions
	);
	const source = useMemo( () => themeDraft( choice, options ), [ choice, options ] );

	return (
		<Pane { ...actions } { ...{ title, source } } heading={ title } action={ __( 'Use this theme', 'broadsheet' ) }>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			{ ! sections && ! error && <Spinner /> }
			{ sections?.length === 0 && (
				<p>{ __( 'It has no options. You can change everything in the editor.', 'broadsheet' ) }</p>
			) }
			{ sections?.map( ( section, index ) => (
				<section key={ index }>
					{ section.title && <h3>{ section.title }</h3> }
					<FormFields fields={ section.fields } values={ values } onChange={ change } />
				</section>
			) ) }
		</Pane>
	);
}
